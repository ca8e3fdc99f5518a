import type { DmenuOptions } from '../options.ts';

/** A script mode has a command. Any other is one of hub's, or is named in its config. */
export interface ModeName {
  name: string;
  command?: string | undefined;
}

export interface ModesCall {
  kind: 'modes';
  /** The same call, as rofi's command line. */
  argv: readonly string[];
  /** In the order that the keys switch between them. */
  modes: ModeName[];
  /** The index of the one to start with. */
  first: number;
  /** Those that `combi` lists together. */
  combined: ModeName[];
  options: DmenuOptions;
  /** The value of one of rofi's settings, such as `ssh-client`. */
  setting(name: string): string | undefined;
}

/** What a command line asks for. */
export type Call =
  | { kind: 'menu'; options: DmenuOptions }
  | { kind: 'message'; text: string; markup: boolean }
  | { kind: 'print'; text: string; fd: 1 | 2; exitCode: number }
  | ModesCall;

/** A call that only prints, such as one for the version. */
export function printing(text: string): Call {
  return { kind: 'print', text, fd: 1, exitCode: 0 };
}
