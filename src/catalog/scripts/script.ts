import type { CommandData } from '../../protocol/command-info.ts';
import type { Interpreter } from './interpreter.ts';

export const MODES = ['fullOutput', 'compact', 'silent', 'inline'] as const;

/** How a script's output is shown where there is no terminal. */
type Mode = (typeof MODES)[number];

/** An argument or option that a script's headers declare. */
export interface Parameter {
  /** As the command line has it: `dry-run`. */
  name: string;
  kind: 'arg' | 'flag';
  type: 'text' | 'secret' | 'number' | 'switch';
  description?: string | undefined;
  optional?: boolean | undefined;
  list?: boolean | undefined;
  default?: string | undefined;
  short?: string | undefined;
  choices?: { value: string; title: string }[] | undefined;
  percentEncoded?: boolean | undefined;
  /** When it is left out, the script gets an empty word in its place. */
  padded?: boolean | undefined;
}

/** The fields of `defcom` that headers can set. */
export type Metadata = Partial<CommandData>;

/** What a script's headers say. */
export interface Declaration {
  metadata: Metadata;
  parameters: Parameter[];
  /** Unset, the launcher leaves while it runs and comes back for any output. */
  mode?: Mode | undefined;
  /** How long the line of an `inline` script stays fresh. */
  refreshMs?: number | undefined;
  /** Where it runs, from its own folder. By default, where it was called. */
  directory?: string | undefined;
}

/** A script, as plain data that the index can keep. */
export interface Script extends Declaration {
  file: string;
  /** It has Raycast's headers, so it may count on macOS's programs. */
  isRaycast: boolean;
  /** Unset for a compiled program. */
  interpreter?: Interpreter | undefined;
}
