import { savedValues } from '../../run/store/saved-values.ts';
import { HubError } from '../../system/errors.ts';
import type { Paths } from '../../system/paths.ts';
import { withoutSecrets } from '../../system/secret-variables.ts';
import { warn } from '../../system/warn.ts';
import type { TriggerState } from './timing.ts';

/** The daemon writes the states and the CLI the pauses, so neither undoes the other. */
export interface TriggerMemory {
  state(id: string): TriggerState | undefined;
  save(id: string, state: TriggerState): void;
  isPaused(command: string): boolean;
  setPaused(command: string, paused: boolean): void;
}

/** Triggers go on without the database; they only forget across restarts. */
function bestEffort<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof HubError)) throw error;
    warn(`cannot save the state of triggers: ${error.message}`);
    return undefined;
  }
}

/** `dotenv` gives the variables of `.env`. */
export function triggerMemory(
  paths: Paths,
  dotenv = (): Record<string, string> => ({}),
): TriggerMemory {
  // A watched path may be made from a variable. Its state is only shown, so two may share a key.
  const keyOf = (id: string): string =>
    id.replace(/(?<=: watch ).*/s, (watched) => withoutSecrets(watched, dotenv()));
  const states = savedValues(paths, 'hub:triggers');
  const pauses = savedValues(paths, 'hub:paused-triggers');
  return {
    state: (id) => bestEffort(() => states.get<TriggerState>(keyOf(id))),
    save: (id, state) => bestEffort(() => states.set(keyOf(id), state)),
    isPaused: (command) => bestEffort(() => pauses.get(command)) === true,
    setPaused: (command, paused) => pauses.set(command, paused || undefined),
  };
}
