import type { CommandDefinition } from '../api/command.ts';
import type { Trigger } from '../api/trigger.ts';

export type FieldType = 'string' | 'number' | 'integer' | 'boolean' | 'enum' | 'json';

/** An arg, flag or setting, as data: what argv parsing, help, forms and completions need. */
export interface FieldInfo {
  /** As `run` sees it: `dryRun`. */
  key: string;
  /** As the command line has it: `dry-run`. */
  name: string;
  kind: 'arg' | 'flag' | 'setting';
  /** Of each item, for a list. */
  type: FieldType;
  list?: boolean;
  required?: boolean;
  description?: string;
  default?: unknown;
  /** For an enum. */
  values?: (string | number)[];
  short?: string;
  env?: string;
  count?: boolean;
  secret?: boolean;
  rest?: boolean;
  /** A flag for a shell, which pickers and forms leave out. */
  shell?: boolean;
  /** It has a `choices` function. */
  computed?: boolean;
}

/** Where a command comes from. Earlier ones override later ones of the same name. */
export const SOURCES = ['project', 'user', 'script', 'pack', 'bundled'] as const;
export type Source = (typeof SOURCES)[number];

/** The fields of `defcom` that are plain data. */
export type CommandData = Omit<
  CommandDefinition,
  'args' | 'flags' | 'settings' | 'entries' | 'suggest' | 'run'
>;

/** Everything about a command but its code. The index stores these. */
export interface CommandInfo extends CommandData {
  /** The name, where the definition has no title. */
  title: string;
  source: Source;
  /** The file that defines it. */
  file: string;
  /** Args in order, then flags. */
  fields: FieldInfo[];
  settings?: FieldInfo[];
  /** An emoji or an absolute path. */
  icon?: string;
  on?: Trigger[];
  /** Of an exposed command: its args and flags as JSON Schema. */
  inputSchema?: Record<string, unknown>;
  hasEntries?: boolean;
  hasSuggest?: boolean;
}

/** A mistake in a file that the user wrote. It stops nothing else. */
export interface Problem {
  file: string;
  line?: number | undefined;
  message: string;
}

/** The only names that a command cannot have. The list never grows. */
export const RESERVED: readonly string[] = ['run', 'help', 'start', 'stop', 'status', 'toggle'];

export function formatProblem({ file, line, message }: Problem): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${message}`;
}
