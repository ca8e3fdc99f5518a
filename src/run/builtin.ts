/** How hub's own commands are written. They get `ctx.hub`, which is no part of the public API. */

import type { z } from 'zod';
import {
  type Command,
  type CommandDefinition,
  defcom,
  type Entry,
  type Shape,
} from '../api/command.ts';
import type { Context } from '../api/context.ts';
import type { Pod } from '../api/pod.ts';
import type { Registry } from '../catalog/registry.ts';
import type { Given } from '../catalog/syntax/argv.ts';
import type { LoadBuiltin, Target } from '../catalog/typescript/load.ts';
import type { Config } from '../config/load.ts';
import type { Fetching } from '../desktop/paste/paste.ts';
import type { CommandInfo, Problem } from '../protocol/command-info.ts';
import type { Front } from '../protocol/run.ts';
import type { Toast } from '../protocol/view.ts';
import type { Paths } from '../system/paths.ts';
import type { Program, Write } from '../system/program.ts';
import type { Dialogue } from './dialogue.ts';
import type { Begun } from './journal.ts';
import type { RunRequest } from './request.ts';

/** The two halves of a paste. */
export interface Paste {
  copy(): Promise<void>;
  press(): Promise<Fetching>;
}

/** A command that is loaded, with the context that it would run in. */
export interface LoadedCommand {
  info: CommandInfo;
  command: Command;
  ctx: Context;
}

/** What a builtin may know of hub, and ask of the run that it is part of. */
export interface Hub {
  readonly paths: Paths;
  readonly config: Config;
  registry(): Promise<Registry>;
  readonly request: Readonly<RunRequest>;
  /** Whether anybody is there to answer a prompt. */
  readonly interactive: boolean;
  /** Whether stdin and stdout are the caller's own, so that a program may inherit them. */
  readonly sharesStdio: boolean;

  /** Shows a view that stays open and can be updated, over any that is open already. */
  show: Dialogue['open'];
  /** Asks once. Over a live view, a `confirm` is an alert. Escape throws `SteppedBack`. */
  prompt: Dialogue['show'];
  /** Replaces the run's last toast. Without one, takes it away. */
  toast(toast?: Toast): void;

  print: Write;
  warn(problems: readonly Problem[]): void;
  /** Keeps a value out of the history, stored output and errors from now on. */
  mask(secret: string): void;
  masked(text: string): string;
  /** Has the launcher leave, unless the run has something on show, such as an open view. */
  beforeAct(): void;
  /** Ends the run after `ms`, even in a busy loop. Gives the function that calls that off. */
  enforce(name: string, ms: number): () => void;
  /** As `ctx.clipboard.paste`, for what is not text. */
  paste(paste: Paste): Promise<boolean>;
  /** Called when the run ends, however it ends. */
  onEnd(cleanUp: () => unknown): void;

  /** Runs a program that ends with the run, and gives its exit code. */
  runProgram(program: Pick<Program, 'argv' | 'cwd' | 'env' | 'write'>): Promise<number>;
  /** Validates input for a command, and asks for what is missing. `hint` goes with a refusal. */
  completeInput(
    owner: LoadedCommand & { hint: string },
    given: Given,
    wantsForm: boolean,
  ): Promise<Given>;
  /** Loads a command without running it. */
  load(target: Target): Promise<LoadedCommand>;
  /** Runs a command as `ctx.run` does. */
  call(target: Target, given: Given): Promise<unknown>;
  /**
   * Turns this run, which must not be recorded itself, into a recorded run of another command.
   * With a `mistake`, its form opens first and shows that.
   */
  become(run: Omit<Begun, 'secretKeys'> & Pick<RunRequest, 'mistake'>): Promise<unknown>;
  /** Starts a part of this run that has its own front, and can be cancelled alone. */
  part(setup: PartSetup): RunPart;
}

interface PartSetup {
  front: Front;
  config?: Config;
  registry?: Registry;
  /** Wraps the call of each command's `run`. */
  around?(run: () => unknown): unknown;
}

export interface RunPart {
  hub: Hub;
  signal: AbortSignal;
  cancel(): void;
}

export interface BuiltinContext<Settings = Record<string, unknown>> extends Context<Settings> {
  readonly hub: Hub;
}

/** What a run needs from src/builtins/, which lies above this layer. */
export interface Builtins {
  load: LoadBuiltin;
  extensionCommand(target: Target): Promise<Command>;
  readSecret(ctx: BuiltinContext, path: string): Promise<string>;
  openPod(ctx: BuiltinContext, command: string | readonly string[]): Promise<Pod>;
  rofiMode(info: CommandInfo, commandLine: string): Promise<Command>;
}

type Awaitable<T> = T | Promise<T>;
type Empty = Record<never, never>;
type Values<S extends Shape> = { [K in keyof S]: z.output<S[K]> };

interface BuiltinDefinition<Args extends Shape, Flags extends Shape, Settings extends Shape>
  extends CommandDefinition<Args, Flags, Settings> {
  entries?(ctx: BuiltinContext<Values<Settings>>): Awaitable<readonly Entry[]>;
  suggest?(query: string, ctx: BuiltinContext<Values<Settings>>): Awaitable<readonly Entry[]>;
  run(input: Values<Args & Flags>, ctx: BuiltinContext<Values<Settings>>): unknown;
}

/**
 * `defcom`, for a file named `src/builtins/FEATURE/NAME.command.ts`. Unless it says otherwise, a
 * builtin is in the group `hub`, and its runs stay out of the history.
 */
export function defineBuiltin<
  Args extends Shape = Empty,
  Flags extends Shape = Empty,
  Settings extends Shape = Empty,
>(definition: BuiltinDefinition<Args, Flags, Settings>): CommandDefinition<Args, Flags, Settings> {
  return defcom({ group: 'hub', record: false, ...definition });
}
