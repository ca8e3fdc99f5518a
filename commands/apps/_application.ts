/** An installed application, on any platform. */
export interface Application {
  /** A desktop file's id without `.desktop`, or a bundle's name without `.app`. */
  id: string;
  name: string;
  summary?: string | undefined;
  keywords: string[];
  /** A path, or a name in the icon theme. */
  icon?: string | undefined;
  /** It belongs in a launcher. Others can still be opened by id. */
  listed: boolean;
  /** A program without which it counts as not installed. */
  tryExec?: string | undefined;
  terminal: boolean;
  directory?: string | undefined;
  actions: { id: string; name: string }[];
  /** The classes that its windows may have. */
  windowClasses(): string[];
  /** What to run, to open it on some files or URLs, or to start one of its actions. */
  commands(targets: readonly string[], action?: string): string[][];
}
