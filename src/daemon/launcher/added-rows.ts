import type { Entry } from '../../api/command.ts';
import type { AddedRows } from '../../catalog/rows.ts';
import type { CommandInfo } from '../../protocol/command-info.ts';

/** Quick commands' rows show together, without waiting for a slow one's. */
const GATHER_MS = 50;

type Rows = readonly Entry[] | undefined;

/** The rows that commands add to the search with `entries`. */
export function createRowKeeper(ask: (info: CommandInfo) => Promise<Rows>) {
  const known = new Map<string, readonly Entry[]>();
  const answers = new Map<string, Promise<Rows>>();
  return {
    /** The last that each command gave. */
    known: known as AddedRows,
    /** A command's answer to the latest `renew`, and nothing older. */
    latest: async (command: string): Promise<Rows> => answers.get(command),
    /** The commands have changed, so no answer so far counts as the latest. */
    outdate(keeps: (command: string) => boolean): void {
      answers.clear();
      for (const command of known.keys()) if (!keeps(command)) known.delete(command);
    },
    /** Asks the commands again. `onNews` is called while a slow one is still awaited. */
    async renew(commands: readonly CommandInfo[], onNews: () => void): Promise<void> {
      let timer: NodeJS.Timeout | undefined;
      const renewOne = async (info: CommandInfo): Promise<void> => {
        const answer = ask(info);
        answers.set(info.name, answer);
        const rows = await answer;
        if (rows) known.set(info.name, rows);
        timer ??= setTimeout(() => {
          timer = undefined;
          onNews();
        }, GATHER_MS);
      };
      answers.clear();
      await Promise.allSettled(commands.map(renewOne));
      clearTimeout(timer);
    },
  };
}
