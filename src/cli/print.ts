import { fstatSync } from 'node:fs';
import { formatProblem, type Problem } from '../protocol/command-info.ts';
import type { Failure } from '../protocol/run.ts';
import { codeOf, EXIT_CLOSED_PIPE } from '../system/errors.ts';
import { writeFully } from '../system/files/write-fully.ts';

/** node:tty takes milliseconds to load, and a pipe or file needs no asking. */
export function isTerminal(fd: number): boolean {
  try {
    if (!fstatSync(fd).isCharacterDevice()) return false;
  } catch {
    return false;
  }
  return (require('node:tty') as typeof import('node:tty')).isatty(fd);
}

export function hasTerminal(): boolean {
  return [0, 1, 2].some(isTerminal);
}

export function hasColour(fd: number): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : TERM !== 'dumb' && isTerminal(fd);
}

const STYLES = { bold: 1, dim: 2, red: 31 } as const;

export function styled(fd: number, style: keyof typeof STYLES, text: string): string {
  return hasColour(fd) ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/**
 * When the reader has gone, the process ends quietly, as SIGPIPE would end it. Any other failure
 * of stderr is ignored, as there is nowhere to report it.
 */
export function print(fd: 1 | 2, data: string | Uint8Array): void {
  try {
    writeFully(fd, data);
  } catch (error) {
    if (['EPIPE', 'EIO', 'ECONNRESET'].includes(codeOf(error) ?? ''))
      process.exit(EXIT_CLOSED_PIPE);
    if (fd === 1) throw error;
  }
}

export function printJson(value: unknown): void {
  print(1, `${JSON.stringify(value, null, isTerminal(1) ? 2 : 0)}\n`);
}

export function printFailure({ message, hint, trace, quiet }: Failure): void {
  if (quiet) return;
  const frames = trace && styled(2, 'dim', trace.replace(/^/gm, '    '));
  const lines = [`${styled(2, 'red', 'hub:')} ${message}`, frames, hint];
  print(2, `${lines.filter(Boolean).join('\n')}\n`);
}

export function printProblems(problems: readonly Problem[]): void {
  for (const problem of problems) print(2, `hub: warning: ${formatProblem(problem)}\n`);
}
