import { HubError } from '../base/errors.ts';
import type { Problem } from '../protocol/command-info.ts';

export function describeProblem({ file, line, message }: Problem): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${message}`;
}

export function fileMistake(problem: Problem, hint?: string): HubError {
  return new HubError('file', describeProblem(problem), { hint });
}
