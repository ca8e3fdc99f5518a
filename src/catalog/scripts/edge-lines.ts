import { stripVTControlCharacters } from 'node:util';
import type { Write } from '../../system/program.ts';

const KEPT_CHARACTERS = 4096;

/** The first and last line with text in it, out of any amount of output. */
export interface EdgeLines {
  write: Write;
  /** These go by stdout, unless that has no text: AppleScript's `log` goes to stderr. */
  first(): string | undefined;
  last(): string | undefined;
  /** Of either stream. */
  latest(): string | undefined;
}

function linesOf(text: string): string[] {
  const lines = stripVTControlCharacters(text).split(/[\r\n]/);
  return lines.map((line) => line.trim()).filter(Boolean);
}

export function createEdgeLines(): EdgeLines {
  const printed = { head: '', tail: '' };
  const all = { head: '', tail: '' };
  const latest = (): string | undefined => linesOf(all.tail).at(-1);
  return {
    write(stream, text) {
      for (const kept of stream === 'stdout' ? [all, printed] : [all]) {
        kept.head += text.slice(0, KEPT_CHARACTERS - kept.head.length);
        kept.tail = (kept.tail + text).slice(-KEPT_CHARACTERS);
      }
    },
    first: () => linesOf(printed.head)[0] ?? linesOf(all.head)[0],
    last: () => linesOf(printed.tail).at(-1) ?? latest(),
    latest,
  };
}
