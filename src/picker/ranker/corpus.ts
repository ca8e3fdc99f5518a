/** Reads a whole list through the kernel, a page at a time. */
import { lower } from './fold.ts';
import { MATCH_SIZE } from './format.ts';
import { rankPage, wordsHolding } from './kernel.ts';
import { FOREIGN_LETTER } from './layouts.ts';
import { type Page, utf8 } from './pages.ts';

export interface Corpus {
  readonly pages: readonly Page[];
  readonly caseSensitive: boolean;
}

function pagesFor(pages: readonly Page[], text: string): readonly Page[] {
  return FOREIGN_LETTER.test(text) ? pages.filter((page) => page.hasForeign) : pages;
}

/** Visits every match. `floor` gives the points below which one need only be counted. */
export function forEachMatch(
  { pages, caseSensitive }: Corpus,
  terms: readonly string[],
  floor: () => number,
  visit: (index: number, points: number, tie: number) => void,
): void {
  const text = terms.join(' ');
  const query = utf8(text);
  for (const page of pagesFor(pages, text)) {
    const found = rankPage(page, query, caseSensitive, floor());
    for (let at = 0; at < found.length; at += MATCH_SIZE) {
      visit(found[at] as number, found[at + 1] as number, found[at + 2] as number);
    }
  }
}

/** The words that hold one of the pieces, with a space after each. */
export function wordsWith({ pages, caseSensitive }: Corpus, pieces: readonly string[]): string {
  const decoder = new TextDecoder();
  const read = (piece: string): string[] => {
    const bytes = utf8(lower(piece));
    return pagesFor(pages, piece).map((page) => decoder.decode(wordsHolding(page, bytes)));
  };
  const text = pieces.flatMap(read).join('');
  return caseSensitive ? text : lower(text);
}
