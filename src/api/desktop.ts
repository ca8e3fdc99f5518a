export interface LaunchOptions {
  cwd?: string;
  env?: Record<string, string>;
  /** Run it in a new window of the user's terminal. */
  terminal?: boolean;
}

/** Starts a program that outlives hub. Resolves once it has started. */
export type Launch = (argv: readonly string[], options?: LaunchOptions) => Promise<void>;

/** Opens a URL or path with its default application. */
export type Open = (target: string) => Promise<void>;

export interface Clipboard {
  read(): Promise<string>;
  /** `secret` asks clipboard managers, and hub's own history, to leave the text out. */
  write(text: string, options?: { secret?: boolean }): Promise<void>;
}
