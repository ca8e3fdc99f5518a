import { lower } from './fold.ts';
import { type Marked, markTerm } from './kernel.ts';
import { FOREIGN_LETTER, foreignReadings, latinReadings } from './layouts.ts';
import { MAX_QUERY_CHARS, SEARCHED_CHARS } from './limits.ts';
import { toField, toTerms, utf8 } from './pages.ts';
import { SPRAWLING } from './points.ts';
import { transliterate } from './sounds.ts';
import { respell } from './typos.ts';

type Range = [start: number, end: number];

/** The bytes that a word matches as typed, if it matches well; else those of the first guess that does. */
function offsetsOf(field: string, word: string, caseSensitive: boolean): number[] {
  const title = utf8(field);
  const marked = (terms: string[]): Marked[] =>
    terms.map((term) => markTerm(title, utf8(term), caseSensitive));
  const fits = (all: Marked[]): boolean => all.every(({ points }) => points > SPRAWLING);
  const words = (): string => (caseSensitive ? field : lower(field));
  const retyped = (): Marked[][] =>
    [...latinReadings(word), ...foreignReadings(word)]
      .map((text) => toTerms(text, caseSensitive))
      .concat(
        FOREIGN_LETTER.test(word + field)
          ? transliterate(typed, words).map(({ terms }) => terms)
          : [],
      )
      .map(marked);
  const respelt = (): Marked[][] => respell(typed, words).map(({ terms }) => marked(terms));

  const typed = toTerms(word, caseSensitive);
  const asTyped = marked(typed);
  const best = fits(asTyped) ? asTyped : (retyped().find(fits) ?? respelt().find(fits) ?? asTyped);
  return best.flatMap(({ offsets }) => offsets);
}

/** For each byte of the folded text, the range that it came from. An accent goes with its letter. */
function origins(text: string, caseSensitive: boolean): Range[] {
  const ranges: Range[] = [];
  let at = 0;
  for (const char of text.slice(0, SEARCHED_CHARS)) {
    const range: Range = [at, at + char.length];
    const size = char < '\x80' ? 1 : utf8(toField(char, caseSensitive)).length;
    const letter = ranges.at(-1);
    if (size === 0 && letter) letter[1] = range[1];
    for (let count = 0; count < size; count++) ranges.push(range);
    at += char.length;
  }
  return ranges;
}

/** The ranges of `text` to mark as matching `query`: sorted, apart, and in UTF-16 offsets. */
export function marks(text: string, query: string, caseSensitive = false): Range[] {
  if (query.length > MAX_QUERY_CHARS) return [];
  const field = toField(text, caseSensitive);
  const offsets = query.split(/\s+/).flatMap((word) => offsetsOf(field, word, caseSensitive));
  if (offsets.length === 0) return [];
  const sources = origins(text, caseSensitive);
  const ranges: Range[] = [];
  for (const offset of offsets.sort((a, b) => a - b)) {
    const [start, end] = sources[offset] as Range;
    const last = ranges.at(-1);
    if (last && start <= last[1]) last[1] = end;
    else ranges.push([start, end]);
  }
  return ranges;
}
