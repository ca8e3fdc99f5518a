import type { Problem } from '../protocol/command-info.ts';
import type { Front } from '../protocol/run.ts';

/** On stderr, so that the command's result can still be piped. */
export function warnOf(front: Front, problems: readonly Problem[]): void {
  for (const { file, line, message } of problems) {
    const text = `hub: ${file}${line ? `:${line}` : ''}: ${message}\n`;
    front.emit({ type: 'output', stream: 'stderr', text });
  }
}
