import type { Given } from '../catalog/syntax/argv.ts';
import type { Target } from '../catalog/typescript/load.ts';
import type { LoadedCommand } from './builtin.ts';
import type { RunScope } from './scope.ts';

/** One command within a run: the run's own, one that it needs, or one that it runs in turn. */
export interface Frame extends LoadedCommand {
  readonly scope: RunScope;
  /** As the index has it. `info` is of the loaded command. */
  readonly target: Target;
  /** Unset for the run's own command. */
  readonly caller: Frame | undefined;
  /** The caller's signal, and this command's time limit. */
  readonly signal: AbortSignal;
  readonly limit: AbortController;
}

/** Without a `caller`, the command is the run's own, and is recorded. */
export type OpenCommand = (scope: RunScope, target: Target, caller?: Frame) => Promise<Frame>;

export type RunCommand = (frame: Frame, given: Given) => Promise<unknown>;

/** The frame, and each above it up to the run's own command. */
export function stackOf(frame: Frame): Frame[] {
  return frame.caller ? [frame, ...stackOf(frame.caller)] : [frame];
}
