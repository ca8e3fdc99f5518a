import type { FrontName } from '../api/context.ts';
import type { TriggerEvent } from '../api/trigger.ts';
import type { Invocation } from '../protocol/launcher.ts';

/** What a front asks to be run, and how. */
export interface RunRequest extends Invocation {
  /** The words after the command's name; used in place of `line`. */
  argv?: readonly string[] | undefined;
  /** What `input` was made from: the words, and the values that came by name. */
  written?: { words: readonly string[]; named: Invocation['input'] } | undefined;
  /** What was wrong with a typed line, of which `input` is the rest. Only a form can mend it. */
  mistake?: string | undefined;
  front: FrontName;
  cwd: string;
  /** Answer every confirmation with yes. */
  yes?: boolean | undefined;
  /** Give the result as data in the outcome's `value`. */
  json?: boolean | undefined;
  /** `key=value` settings for this run alone, which the run's config holds already. */
  overrides?: readonly string[] | undefined;
  /** A person has answered the command's own `confirm`, and nothing else. */
  confirmed?: boolean | undefined;
  trigger?: TriggerEvent | undefined;
}
