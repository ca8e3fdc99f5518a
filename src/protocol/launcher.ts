/** The conversation between a picker (the window's or the terminal's) and its host. */
import { z } from 'zod';
import type { Problem } from './command-info.ts';
import type { Content } from './look.ts';
import { type RunEvent, runInput } from './run.ts';
import { flag, maybeText, message, text, texts } from './schema-parts.ts';
import type { Usage } from './usage.ts';

/** A row of the main search: a command, or a row that a command added. */
export interface CatalogEntry {
  /** A command's name, or `name:id` for an added row. */
  id: string;
  command: string;
  /** Set on added rows only. */
  input?: Record<string, unknown> | undefined;
  title: string;
  summary?: string | undefined;
  /** An emoji or an absolute path. */
  icon?: string | undefined;
  /** The group of a command, or the kind of an added row. */
  kind?: string | undefined;
  /** What Enter is called on an added row. */
  verb?: string | undefined;
  /** What a command answers to: its name, then its aliases. An added row has aliases only. */
  names: string[];
  keywords?: readonly string[] | undefined;
  /** A command that comes with hub. */
  bundled?: boolean | undefined;
  /** Its global hotkey. */
  key?: string | undefined;
  /** `<who> [--loud]`; set when the command takes input. */
  usage?: string | undefined;
  actions?: readonly { title: string; input: Record<string, unknown> }[] | undefined;
  /** A suggestion that goes below the matches. */
  fallback?: boolean | undefined;
  /** Choosing it only starts a program, which the daemon does itself. */
  launches?: boolean | undefined;
}

/** A command that is offered the query when nothing matches. */
export interface Fallback {
  /** Its `input` holds what the config gives. With `fallback` it goes below commands' own. */
  entry: CatalogEntry;
  /** The argument that takes the query. */
  field: { key: string; list: boolean };
  /** It may run the query as a shell command. */
  isRisky: boolean;
}

const input = z.record(text, z.unknown()).optional();

/** What to run. Either `input` or `line`, which is split and parsed as a command line. */
export const invocation = z.object({
  command: text,
  input,
  line: maybeText,
  /** Show the form even when nothing is missing. */
  form: flag,
});
export type Invocation = z.infer<typeof invocation>;

const entryAction = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['edit', 'copy-line', 'pin', 'unpin', 'reset-ranking']) }),
  z.object({ kind: z.literal('alias'), alias: text }),
]);
export type EntryAction = z.infer<typeof entryAction>;

const entry = z.object({ id: text, command: text, title: text, names: texts, input });

/** From the picker to its host. A run's `token` is chosen by the side that starts it. */
export const pickerRequest = z.discriminatedUnion('type', [
  message('run', {
    token: text,
    invocation,
    chosen: z.object({ id: text, query: text }).optional(),
    /** The row `launches`. The picker has left, and sends `dismissed` once the focus is back. */
    launch: flag,
  }),
  message('run-input', { token: text, input: runInput }),
  // The user left a run's view. It goes on; a prompt attaches it again, its end notifies.
  message('detach', { token: text }),
  // Sent only while the catalog `suggests`. Answered unless a later query overtakes it.
  message('suggest', { query: text }),
  message('help', { command: text }),
  message('entry-action', { entry, action: entryAction }),
  message('copy', { text }),
  // A link in Markdown. The host opens http, https and mailto only.
  message('open-link', { url: text }),
]);
export type PickerRequest = z.infer<typeof pickerRequest>;

/** From the host to the picker. */
export type PickerUpdate =
  | {
      type: 'catalog';
      entries: CatalogEntry[];
      problems: Problem[];
      suggests: boolean;
      fallbacks?: Fallback[];
      /** The rows that commands add have yet to come for the first time. */
      partial?: boolean;
      /** They are asked for again each time that the window opens, and `renewed` follows. */
      renews?: boolean;
    }
  | { type: 'renewed' }
  | { type: 'usage'; usage: Usage }
  /** `partial` while a slow command has yet to answer. */
  | { type: 'suggestions'; query: string; entries: CatalogEntry[]; partial?: boolean }
  | { type: 'help'; command: string; content: Content }
  /** A run begun elsewhere (tray, key, `hub dmenu`) needs the picker. Its events follow. */
  | { type: 'attach'; token: string; title: string }
  | { type: 'run-event'; token: string; event: RunEvent }
  /** Whether a run is pasting, and whether the window has to be off the screen for that. */
  | { type: 'pasting'; pasting: boolean; standsAside: boolean; atOnce?: boolean }
  /** A line for the footer, such as "Copied". */
  | { type: 'notice'; text: string; error?: boolean };
