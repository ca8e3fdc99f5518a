import type { Progress } from '../api/context.ts';
import { isTerminal, print } from './print.ts';

const BAR_CELLS = 20;
const REDRAW_MS = 50;

function formatProgress({ done, total, message }: Progress): string {
  const text = (message ?? '').replace(/\p{Cc}+/gu, ' ');
  if (!total) return `… ${text}`;
  const filled = Math.round(Math.min(Math.max((done ?? 0) / total, 0), 1) * BAR_CELLS);
  const count = total === 100 ? `${done ?? 0}%` : `${done ?? 0}/${total}`;
  return `${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)} ${count} ${text}`;
}

/** One line on stderr that redraws in place. Anywhere but on a terminal it draws nothing. */
export function createProgressLine() {
  let drawn: { at: number; message: string | undefined } | undefined;
  return {
    draw(progress: Progress): void {
      const { message } = progress;
      if (drawn && drawn.message === message && Date.now() - drawn.at < REDRAW_MS) return;
      if (process.env.TERM === 'dumb' || !isTerminal(2)) return;
      drawn = { at: Date.now(), message };
      // Wrapping is off while it is drawn, so a long message cannot take a second line.
      print(2, `\r\x1b[K\x1b[?7l${formatProgress(progress)}\x1b[?7h`);
    },
    clear(): void {
      if (drawn) print(2, '\r\x1b[K');
      drawn = undefined;
    },
  };
}
