/** How well one word of a query matches one field. */
import {
  type Abbreviation,
  abbreviate,
  isAcronym,
  isSprawling,
  MAX_COST,
  SKIPPED_WORD,
} from './abbreviation.ts';
import type { Field } from './entry.ts';
import { POINTS, scatteredPoints } from './points.ts';
import { startsPart } from './word-starts.ts';

/** The offset just past the first place where the term's letters lie in order, or -1. */
export function endInOrder(text: string, term: string): number {
  let end = 0;
  for (let index = 0; index < term.length; index++) {
    end = text.indexOf(term.charAt(index), end) + 1;
    if (end === 0) return -1;
  }
  return end;
}

/** Going back from `end` finds the shortest stretch that ends there and holds the letters. */
export function startInOrder(text: string, term: string, end: number): number {
  let start = end;
  for (let index = term.length - 1; index >= 0; index--) {
    const code = term.charCodeAt(index);
    do start--;
    while (text.charCodeAt(start) !== code);
  }
  return start;
}

/** The points of a prefix that ends at `end`. A plural counts as the word: `file` for `Files`. */
export function prefixPoints({ text, cased }: Field, end: number): number {
  const isPlural = end > 3 && end + 1 === text.length && text[end] === 's';
  if (isPlural || end === text.length || text.charCodeAt(end) <= 32) return POINTS.prefixToSpace;
  return startsPart(cased, end) ? POINTS.prefixToBoundary : POINTS.prefix;
}

/** The points of the term lying unbroken at this offset. */
function runPoints(field: Field, term: string, at: number): number {
  const end = at + term.length;
  if (at === 0 || at === field.start) return prefixPoints(field, end);
  if (!startsPart(field.cased, at)) return POINTS.substring;
  return startsPart(field.cased, end) ? POINTS.word : POINTS.wordPrefix;
}

/** The offset of the term's best unbroken occurrence, or -1. */
export function bestRun(field: Field, term: string): number {
  let best = -1;
  let bestPoints = 0;
  let at = field.text.indexOf(term);
  for (; at >= 0; at = field.text.indexOf(term, at + 1)) {
    const points = runPoints(field, term, at);
    if (points >= POINTS.word) return at;
    if (points > bestPoints) {
      best = at;
      bestPoints = points;
    }
  }
  return best;
}

/** The points of the term's best unbroken occurrence, or 0. */
export function unbrokenPoints(field: Field, term: string): number {
  const at = bestRun(field, term);
  return at < 0 ? 0 : runPoints(field, term, at);
}

function abbreviationPoints(field: Field, found: Abbreviation): number {
  if (found.cost === 0) return isAcronym(field, found) ? POINTS.acronym : POINTS.leadingWordStarts;
  if (found.cost === SKIPPED_WORD) return POINTS.wordStarts;
  return (isSprawling(field, found) ? POINTS.sprawling : POINTS.abbreviation) - found.cost;
}

/**
 * The points of a term in a title or a name, or 0. The caller has no use for a match worth less
 * than `floor`, so such a match may be undervalued, which saves most of the work in a long list.
 */
export function termPoints(field: Field, term: string, floor: number): number {
  const unbroken = unbrokenPoints(field, term);
  if (unbroken >= POINTS.word || term.length === 1) return unbroken;
  const end = endInOrder(field.text, term);
  if (end < 0) return 0;
  const toBeat = Math.max(floor, unbroken);
  if (end <= field.head && toBeat <= POINTS.acronym) {
    const found = abbreviate(field, term, toBeat > POINTS.abbreviation ? SKIPPED_WORD : MAX_COST);
    if (found) return Math.max(unbroken, abbreviationPoints(field, found));
  }
  return unbroken || scatteredPoints(end - startInOrder(field.text, term, end) - term.length);
}
