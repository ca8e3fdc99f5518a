import type { Context, FrontName } from '../api/context.ts';
import type { TriggerEvent } from '../api/trigger.ts';
import type { Paths } from '../base/paths.ts';
import type { Config } from '../config/load.ts';
import type { Invocation } from '../protocol/launcher.ts';
import type { Front } from '../protocol/run.ts';
import type { Registry } from './registry.ts';

export interface RunRequest extends Invocation {
  /** The words after the command's name; used in place of `input` and `line`. */
  argv?: readonly string[] | undefined;
  front: FrontName;
  cwd: string;
  /** Answer every confirmation with yes. */
  yes?: boolean | undefined;
  /** Give the result as data in the outcome's `value`. */
  json?: boolean | undefined;
  /** `--set key=value` and feature switches for this run alone. */
  overrides?: readonly string[] | undefined;
  trigger?: TriggerEvent | undefined;
}

/** What one run, and every command that it runs in turn, has to work with. */
export interface RunScope {
  readonly request: RunRequest;
  readonly front: Front;
  readonly paths: Paths;
  readonly config: Config;
  readonly signal: AbortSignal;
  registry(): Promise<Registry>;
  /** Keeps a value out of history, stored output and errors from now on. */
  mask(secret: string): void;
  /** Called when the run ends, however it ends. */
  onEnd(cleanUp: () => unknown): void;
}

const scopes = new WeakMap<object, RunScope>();

export function bindScope(ctx: Context, scope: RunScope): void {
  scopes.set(ctx, scope);
}

/** For built-in commands, which manage hub itself and so reach past the public context. */
export function scopeOf(ctx: Context<unknown>): RunScope {
  const scope = scopes.get(ctx);
  if (!scope) throw new TypeError('not a context that hub made');
  return scope;
}
