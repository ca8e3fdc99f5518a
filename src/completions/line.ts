import { splitWords } from '../base/words.ts';

/** A command line cut off at the cursor. */
export interface PartialLine {
  /** The finished words, without the program's name. */
  words: string[];
  /** What there is of the word at the cursor. */
  current: string;
  /** The quote that is still open, if any. */
  quote: '' | '"' | "'";
}

/** No command line can hold it, so it marks the cursor. */
export const CURSOR = '\0';

function closedWith(line: string, quote: string): string[] | undefined {
  try {
    return splitWords(`${line}${CURSOR}${quote}`);
  } catch {
    // The line is inside the other kind of quote, or none.
    return undefined;
  }
}

export function parseLine(line: string): PartialLine {
  for (const quote of ['', '"', "'"] as const) {
    const words = closedWith(line, quote);
    if (words) return { current: words.pop()?.slice(0, -1) ?? '', words: words.slice(1), quote };
  }
  throw new TypeError('a line is inside one kind of quote or none');
}
