import { delimiter } from 'node:path';
import { resolveCommand } from '../../../catalog/resolve.ts';
import type { PickRow } from '../../../protocol/view.ts';
import type { BuiltinContext } from '../../../run/builtin.ts';
import { expandHome } from '../../../system/paths.ts';
import { which } from '../../../system/which.ts';
import { quoteWord, splitWords } from '../../../system/words.ts';
import type { ModesCall } from '../programs/call.ts';
import type { HubModes } from './find-modes.ts';
import type { Listing } from './mode.ts';
import { namesIn } from './names-in.ts';
import { type SshHost, sshHosts } from './ssh-hosts.ts';

/** `inTerminal` is Shift+Enter. */
type Act = (inTerminal: boolean) => Promise<unknown>;
type Item = { row: PickRow; act: Act };

function programsOnPath(): string[] {
  const names = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => namesIn(folder).filter((name) => which(`${folder}/${name}`)));
  return [...new Set(names)].sort();
}

function listingOf(items: Item[], typed?: (text: string) => Act): Listing {
  return {
    rows: items.map(({ row }) => row),
    options: { noCustom: !typed },
    choose({ row, query, deed }) {
      const act = items[row ?? -1]?.act ?? (query.trim() ? typed?.(query) : undefined);
      return act && (() => act(deed === 'alternate'));
    },
  };
}

export function desktopModes(ctx: BuiltinContext, call: ModesCall): HubModes['desktop'] {
  /** Counts each choice, and puts the rows that were chosen most first. */
  function byUse(mode: string, items: Item[]): Item[] {
    const counts = new Map(ctx.store.get<[string, number][]>(mode));
    const usesOf = ({ row }: Item): number => counts.get(row.title) ?? 0;
    const counted = (item: Item): Item => ({
      row: item.row,
      async act(inTerminal) {
        await item.act(inTerminal);
        ctx.store.set(mode, [...counts.set(item.row.title, usesOf(item) + 1)]);
      },
    });
    return items.toSorted((one, other) => usesOf(other) - usesOf(one)).map(counted);
  }

  /** The rows that one of hub's commands adds to the launcher. */
  async function entriesOf(name: string, more = {}): Promise<Item[]> {
    const { target } = resolveCommand([name], await ctx.hub.registry(), ctx.hub.config);
    const loaded = await ctx.hub.load(target);
    const entries = (await loaded.command.entries?.(loaded.ctx)) ?? [];
    return entries.map(({ title, summary, icon, keywords = [], input }) => ({
      row: { title, summary, icon, keywords: [...keywords, summary ?? ''] },
      act: () => ctx.hub.call(target, { ...input, ...more }),
    }));
  }

  /** As in rofi, no shell reads the line. */
  const run =
    (line: string): Act =>
    (terminal) => {
      const wrapped = call.setting('run-command')?.replaceAll('{cmd}', () => line) ?? line;
      return ctx.launch(
        splitWords(wrapped).map((word) => expandHome(word)),
        { terminal },
      );
    };
  const ssh =
    ({ host, port }: SshHost): Act =>
    () => {
      const client = splitWords(call.setting('ssh-client') ?? 'ssh');
      const destination = port ? ['-p', port, host] : splitWords(host);
      return ctx.launch([...client, ...destination], { terminal: true });
    };

  return {
    drun: async () => listingOf(byUse('drun', await entriesOf('open-app', { new: true })), run),
    window: async () => listingOf(await entriesOf('focus-window')),
    async run() {
      const items = programsOnPath().map((title) => ({
        row: { title },
        act: run(quoteWord(title)),
      }));
      return listingOf(byUse('run', items), run);
    },
    async ssh() {
      const items = sshHosts(!call.argv.includes('-no-parse-known-hosts')).map((found) => ({
        row: { title: found.host, summary: found.port && `port ${found.port}` },
        act: ssh(found),
      }));
      return listingOf(byUse('ssh', items), (host) => ssh({ host }));
    },
  };
}
