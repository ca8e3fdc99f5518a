import type { Given } from '../catalog/syntax/argv.ts';
import type { CommandInfo } from '../protocol/command-info.ts';
import type { Front, Outcome } from '../protocol/run.ts';
import { failedOutcome } from '../run/outcome.ts';
import { createPool } from '../run/runner/pool.ts';
import { HubError } from '../system/errors.ts';
import type { Paths } from '../system/paths.ts';
import { createDispatcher } from './dispatcher.ts';
import { openLibrary } from './library.ts';
import { keepFresh } from './live-reload.ts';

/** The commands marked `expose`, for a server whose stdio is a protocol. */
export interface Exposed {
  commands(): Promise<CommandInfo[]>;
  onChange(listener: () => void): void;
  /**
   * Runs one in a runner, so that nothing it prints reaches this process's stdout. It never
   * rejects, and the outcome's `value` holds the result. `confirmed` must come from a person.
   */
  call(name: string, input: Given, front: Front, confirmed?: boolean): Promise<Outcome>;
  close(): Promise<void>;
}

export async function openExposed(paths: Paths, cwd: string): Promise<Exposed> {
  const library = await openLibrary(paths);
  const pool = createPool({ keepWarm: true });
  const dispatcher = createDispatcher({ paths, pool, library });
  const stopWatching = keepFresh(library, paths);

  return {
    onChange: library.onReload,
    async commands() {
      library.checkUnwatched();
      const { registry } = await library.at(cwd);
      return registry.commands().filter((info) => info.expose && !registry.unavailable(info));
    },
    async call(name, input, front, confirmed = false) {
      const { registry } = await library.at(cwd);
      if (registry.find(name)?.expose) {
        const request = { command: name, input, front: 'mcp', cwd, json: true, confirmed } as const;
        return dispatcher.run(request, front);
      }
      return failedOutcome(new HubError('unknown', `no exposed command is named '${name}'`));
    },
    async close() {
      stopWatching();
      await dispatcher.cancelAll();
      pool.stop();
    },
  };
}
