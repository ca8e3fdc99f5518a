import { HubError } from '../base/errors.ts';
import { formatProblem, type Problem } from '../protocol/command-info.ts';

export function fileMistake(problem: Problem, hint?: string): HubError {
  return new HubError('file', formatProblem(problem), { hint });
}
