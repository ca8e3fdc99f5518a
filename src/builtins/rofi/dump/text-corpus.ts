/** Raw input as a corpus. Plain lines are searched where they lie, and never become strings. */
import type { Corpus } from '../../../picker/ranker/corpus.ts';
import { linesToFold, splitLines } from '../../../picker/ranker/kernel.ts';
import { type Page, toPages } from '../../../picker/ranker/pages.ts';
import { checkLine, MAX_LINE_BYTES, MAX_LINES } from '../input/lines.ts';
import type { DmenuOptions } from '../options.ts';
import { parseRow } from '../rows/row.ts';

export interface TextCorpus extends Corpus {
  /** Where each line begins, and then where one more would. */
  starts: Int32Array;
  /** A byte string. */
  line(index: number): string;
  /** The rows that are shown whatever the query. */
  permanent: number[];
}

const PAGE_BYTES = 64 * 1024;
/** Folding so many plain lines costs less than a page of their own. */
const MAX_GAP = 4;

export function createTextCorpus(bytes: Buffer, options: DmenuOptions): TextCorpus {
  const { caseSensitive, markup } = options;
  const terminator = options.separator.charCodeAt(0);
  const dialect = { separator: terminator, hasMarkup: markup ?? false };
  const starts = new Int32Array(Math.min(bytes.length, MAX_LINES) + 1);
  const pages: Page[] = [];
  const permanent: number[] = [];
  const line = (index: number): string =>
    bytes.toString('latin1', starts[index], (starts[index + 1] as number) - 1);

  function addPlain(first: number, end: number): void {
    if (first === end) return;
    const plain = bytes.subarray(starts[first], starts[end]);
    pages.push({ bytes: plain, terminator, first, count: end - first });
  }

  function addFolded(indexes: number[]): void {
    const rows = indexes.map((index) => {
      const text = line(index);
      checkLine(index, text.length);
      return parseRow(text, markup);
    });
    permanent.push(...indexes.filter((_, at) => rows[at]?.permanent));
    pages.push(...toPages(rows, indexes[0] as number, caseSensitive));
  }

  let count = 0;
  for (let from = 0; from < bytes.length; from = starts[count] as number) {
    const end = bytes.indexOf(terminator, from + PAGE_BYTES) + 1 || bytes.length;
    // Of an overlong line, enough to tell that it is.
    const text = bytes.subarray(from, Math.min(end, from + PAGE_BYTES + MAX_LINE_BYTES + 1));
    const ends = splitLines(text, dialect, from);
    checkLine(count + ends.length - 1, 0);
    starts.set(ends, count + 1);
    let next = count;
    count += ends.length;
    for (const run of runsOf(linesToFold(text, dialect, next))) {
      addPlain(next, run[0] as number);
      addFolded(run);
      next = (run.at(-1) as number) + 1;
    }
    addPlain(next, count);
  }
  return { pages, caseSensitive, starts: starts.subarray(0, count + 1), line, permanent };
}

/** Splits rising numbers at each wide gap, and fills in the narrow ones. */
function runsOf(indexes: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (const index of indexes) {
    const run = runs.at(-1) ?? [];
    const last = run.at(-1);
    if (last === undefined || index - last - 1 > MAX_GAP) runs.push([index]);
    else for (let next = last + 1; next <= index; next++) run.push(next);
  }
  return runs;
}
