import { markTerm } from './kernel.ts';
import { foreignReadings, latinReadings } from './layouts.ts';
import { MAX_QUERY_CHARS, SEARCHED_CHARS } from './limits.ts';
import { toField, toTerms, utf8 } from './pages.ts';
import { SPRAWLING } from './points.ts';
import { respell } from './typos.ts';

type Range = [start: number, end: number];

/** A word as typed if it matches well; else the first guess at it that does. */
function termsToMark(field: string, word: string): string[] {
  const title = utf8(field);
  const fits = (terms: string[]): boolean =>
    terms.every((term) => markTerm(title, utf8(term)).points > SPRAWLING);
  const typed = toTerms(word, false);
  if (fits(typed)) return typed;
  const readings = [...latinReadings(word), ...foreignReadings(word)];
  return (
    readings.map((reading) => toTerms(reading, false)).find(fits) ??
    respell(typed, () => field.toLowerCase())
      .map(({ terms }) => terms)
      .find(fits) ??
    typed
  );
}

/** For each byte of the folded text, the range that it came from. An accent goes with its letter. */
function origins(text: string): Range[] {
  const ranges: Range[] = [];
  let at = 0;
  for (const char of text.slice(0, SEARCHED_CHARS)) {
    const range: Range = [at, at + char.length];
    const size = char < '\x80' ? 1 : utf8(toField(char, false)).length;
    const letter = ranges.at(-1);
    if (size === 0 && letter) letter[1] = range[1];
    for (let count = 0; count < size; count++) ranges.push(range);
    at += char.length;
  }
  return ranges;
}

/** The ranges of `text` to mark as matching `query`: sorted, apart, and in UTF-16 offsets. */
export function marks(text: string, query: string): Range[] {
  if (query.length > MAX_QUERY_CHARS) return [];
  const field = toField(text, false);
  const offsets = query
    .split(/\s+/)
    .flatMap((word) => termsToMark(field, word))
    .flatMap((term) => markTerm(utf8(field), utf8(term)).offsets);
  if (offsets.length === 0) return [];
  const sources = origins(text);
  const ranges: Range[] = [];
  for (const offset of offsets.sort((a, b) => a - b)) {
    const [start, end] = sources[offset] as Range;
    const last = ranges.at(-1);
    if (last && start <= last[1]) last[1] = end;
    else ranges.push([start, end]);
  }
  return ranges;
}
