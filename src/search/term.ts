/** How well one word of a query matches one field. */
import { abbreviate, endOfWords, isAcronym, SKIPPED_WORD } from './abbreviation.ts';
import type { Field } from './entry.ts';
import { POINTS } from './points.ts';
import { inWord, startsPart } from './word-starts.ts';

/** An abbreviation that begins after this many words is distant. */
const LEADING_WORDS = 3;

export function isSubsequence(text: string, term: string): boolean {
  let at = -1;
  for (let index = 0; index < term.length; index++) {
    at = text.indexOf(term.charAt(index), at + 1);
    if (at < 0) return false;
  }
  return true;
}

/** The points of a prefix that ends at `end`. A plural counts as the word: `file` for `Files`. */
export function prefixPoints({ text, cased }: Field, end: number): number {
  const isPlural = end > 3 && end + 1 === text.length && text.endsWith('s');
  if (isPlural || end === text.length || text.charCodeAt(end) <= 32) return POINTS.prefixToSpace;
  return inWord(cased, end) ? POINTS.prefix : POINTS.prefixToPunctuation;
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

function wordStartPoints(field: Field, term: string, head: number): number {
  const found = abbreviate(field, term, endOfWords(field, 2), SKIPPED_WORD);
  if (!found) return 0;
  if (found.cost > 0) return POINTS.wordStarts;
  return isAcronym(field, found, head) ? POINTS.acronym : POINTS.leadingWordStarts;
}

function abbreviationPoints(field: Field, term: string): number {
  const found = abbreviate(field, term, field.text.length);
  if (!found) return POINTS.scattered;
  const isLeading = (found.offsets[0] ?? 0) < endOfWords(field, LEADING_WORDS);
  return (isLeading ? POINTS.abbreviation : POINTS.distant) - found.cost;
}

/**
 * The points of a term in a title or a name, or 0. The caller has no use for a match worth less
 * than `floor`, so such a match may be undervalued, which saves most of the work in a long list.
 */
export function termPoints(field: Field, term: string, head: number, floor: number): number {
  if (!isSubsequence(field.text, term)) return 0;
  if (floor > POINTS.word && field.start === 0 && field.text[0] !== term[0]) {
    return POINTS.scattered;
  }
  const unbroken = unbrokenPoints(field, term);
  if (unbroken >= POINTS.word || term.length === 1) return unbroken;
  const byWordStarts = floor > POINTS.acronym ? 0 : wordStartPoints(field, term, head);
  if (unbroken > 0 || byWordStarts > 0) return Math.max(unbroken, byWordStarts);
  return floor > POINTS.abbreviation ? POINTS.scattered : abbreviationPoints(field, term);
}
