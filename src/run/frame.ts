import type { Given } from '../catalog/syntax/argv.ts';
import type { Target } from '../catalog/typescript/load.ts';
import type { CommandInfo } from '../protocol/command-info.ts';
import type { LoadedCommand } from './builtin.ts';
import type { RunScope } from './scope.ts';

/** One command within a run: the run's own, one that it needs, or one that it runs in turn. */
export interface Frame extends LoadedCommand {
  readonly scope: RunScope;
  /** Unset for the run's own command. */
  readonly caller: Frame | undefined;
  /** The caller's signal, and this command's time limit. */
  readonly signal: AbortSignal;
  readonly limit: AbortController;
}

export type OpenCommand = (scope: RunScope, target: Target, caller?: Frame) => Promise<Frame>;

/**
 * Without a `caller`, the command is the run's own, and is recorded. Input that comes as words is
 * given as a function, as only the loaded command knows for sure how to read them.
 */
export type Invoke = (
  scope: RunScope,
  target: Target,
  given: Given | ((info: CommandInfo) => Given),
  caller?: Frame,
) => Promise<unknown>;

/** The frame, and each above it up to the run's own command. */
export function stackOf(frame: Frame): Frame[] {
  return frame.caller ? [frame, ...stackOf(frame.caller)] : [frame];
}
