import { abbreviate, MAX_COST } from './abbreviation.ts';
import { type Field, toField, toTerms } from './entry.ts';
import { origins } from './fold.ts';
import { foreignReadings, latinReadings } from './layouts.ts';
import { MAX_QUERY_CHARS, SEARCHED_CHARS } from './limits.ts';
import { POINTS } from './points.ts';
import { bestRun, endInOrder, startInOrder, termPoints, unbrokenPoints } from './term.ts';
import { respell } from './typos.ts';

/** Where the term's letters lie in the match that it is ranked by. */
function offsetsOf(field: Field, term: string): number[] {
  const points = termPoints(field, term, 0);
  if (points === 0) return [];
  if (points === unbrokenPoints(field, term)) {
    const start = bestRun(field, term);
    return term.split('').map((_, index) => start + index);
  }
  const abbreviation = abbreviate(field, term, MAX_COST);
  if (abbreviation) return abbreviation.offsets;
  let at = startInOrder(field.text, term, endInOrder(field.text, term)) - 1;
  return term.split('').map((unit) => {
    at = field.text.indexOf(unit, at + 1);
    return at;
  });
}

/** The query as typed if it matches well; else the first guess at it that does. */
function termsToMark(field: Field, query: string): string[] {
  const fits = (terms: string[]): boolean =>
    terms.every((term) => termPoints(field, term, 0) > POINTS.sprawling);
  const typed = toTerms(query, false);
  if (fits(typed)) return typed;
  const readings = [...latinReadings(query), ...foreignReadings(query)];
  return (
    readings.map((reading) => toTerms(reading, false)).find(fits) ??
    respell(typed, () => [field.text])
      .map(({ terms }) => terms)
      .find(fits) ??
    typed
  );
}

/** The ranges of `text` to mark as matching `query`: sorted, apart, and in UTF-16 offsets. */
export function marks(text: string, query: string): [start: number, end: number][] {
  if (query.length > MAX_QUERY_CHARS) return [];
  const field = toField(text, false);
  const offsets = termsToMark(field, query).flatMap((term) => offsetsOf(field, term));
  if (offsets.length === 0) return [];
  const sources = origins(text.slice(0, SEARCHED_CHARS));
  const ranges: [number, number][] = [];
  for (const offset of offsets.sort((a, b) => a - b)) {
    const [start, end] = sources[offset] as [number, number];
    const last = ranges.at(-1);
    if (last && start <= last[1]) last[1] = end;
    else ranges.push([start, end]);
  }
  return ranges;
}
