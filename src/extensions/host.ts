import type { Context, Store } from '../api/context.ts';
import type { Scheme } from '../protocol/appearance.ts';
import type { ConfirmPrompt } from '../protocol/run.ts';
import type { LiveView, PickRow, Toast, ViewEvent } from '../protocol/view.ts';
import type { Paths } from '../system/paths.ts';
import type { Extension, ExtensionCommand } from './manifest.ts';

/** How a command came to run. */
export interface Launch {
  background: boolean;
  context?: unknown;
  fallbackText?: string | undefined;
}

interface ViewListener {
  event(event: ViewEvent): unknown;
  closed(): void;
}

export interface ShownView {
  update(view: LiveView): void;
  close(): void;
}

/** All that one run of an extension's command needs from the rest of hub. */
export interface Host {
  readonly ctx: Context;
  readonly paths: Paths;
  readonly extension: Extension;
  readonly command: ExtensionCommand;
  readonly launch: Launch;
  /** The extension's own, apart from that of any command with its name. */
  readonly store: Store;

  /** That of the launcher. */
  scheme(): Scheme;
  preferences(): Record<string, unknown>;
  editPreferences(): Promise<void>;
  /** Writes a key of the user's config. */
  saveSetting(key: string[], value: unknown): void;
  /** Replaces the summary of the command's row in the launcher. */
  setSubtitle(subtitle: string | undefined): void;
  /** Gives what runs a command of this or another extension. */
  findCommand(
    name: string,
  ): Promise<(args: Record<string, unknown>, launch: Launch) => Promise<unknown>>;

  show(view: LiveView, listener: ViewListener): ShownView;
  confirm(prompt: ConfirmPrompt): Promise<boolean>;
  toast(toast?: Toast): void;
  /** Has the launcher leave. No view may be open. */
  leave(): void;
  /** Ends the run after `ms`, even in a busy loop. Gives the function that calls that off. */
  enforce(ms: number): () => void;
  /** The rows that the launcher would show for a query, in its order. */
  search(rows: PickRow[], query: string): PickRow[];

  /** Whether stdout is kept for the command's result, so that no program may inherit it. */
  readonly reservesStdout: boolean;
  /** Takes what the extension writes to its `console`. */
  log(text: string): void;
  /** Prints a line on stderr. */
  note(text: string): void;
  mask(secret: string): void;
  /** For text that is to be stored. */
  masked(text: string): string;
  /** Where in the extension's source an error arose, as `file:line`. */
  placeOf(error: unknown): string | undefined;
}
