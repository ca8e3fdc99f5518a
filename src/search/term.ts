/** How well one word of a query matches one field. */
import {
  type Abbreviation,
  abbreviate,
  endOfWords,
  isAcronym,
  isSprawling,
  MAX_COST,
  SKIPPED_WORD,
} from './abbreviation.ts';
import type { Field } from './entry.ts';
import { POINTS } from './points.ts';
import { startsPart } from './word-starts.ts';

/** An abbreviation that begins after this many words is distant. */
export const LEADING_WORDS = 3;

function isSubsequence(text: string, term: string): boolean {
  let at = -1;
  for (let index = 0; index < term.length; index++) {
    at = text.indexOf(term.charAt(index), at + 1);
    if (at < 0) return false;
  }
  return true;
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

/** The term as word starts or as an abbreviation, if it is one that is worth `floor`. */
export function bestAbbreviation(
  field: Field,
  term: string,
  floor: number,
): { points: number; offsets: number[] } | undefined {
  const { head, text } = field;
  const startBefore = endOfWords(field, LEADING_WORDS);
  const maxCost = floor > POINTS.abbreviation ? SKIPPED_WORD : MAX_COST;
  const inHead = abbreviate(field, term, { startBefore, end: head, maxCost, mixed: false });
  if (inHead && !isSprawling(field, inHead))
    return { points: headPoints(field, inHead), offsets: inHead.offsets };
  if (floor > POINTS.distant) return undefined;
  const anywhere = abbreviate(field, term, {
    startBefore: text.length,
    end: text.length,
    maxCost: Math.min(MAX_COST, POINTS.distant - floor),
    mixed: true,
  });
  return anywhere && { points: POINTS.distant - anywhere.cost, offsets: anywhere.offsets };
}

function headPoints(field: Field, found: Abbreviation): number {
  if (found.cost === 0) return isAcronym(field, found) ? POINTS.acronym : POINTS.leadingWordStarts;
  return found.cost === SKIPPED_WORD ? POINTS.wordStarts : POINTS.abbreviation - found.cost;
}

/**
 * The points of a term in a title or a name, or 0. The caller has no use for a match worth less
 * than `floor`, so such a match may be undervalued, which saves most of the work in a long list.
 */
export function termPoints(field: Field, term: string, floor: number): number {
  const unbroken = unbrokenPoints(field, term);
  if (unbroken >= POINTS.word || term.length === 1) return unbroken;
  if (unbroken === 0 && !isSubsequence(field.text, term)) return 0;
  const toBeat = Math.max(floor, unbroken);
  const abbreviated = toBeat > POINTS.acronym ? undefined : bestAbbreviation(field, term, toBeat);
  return Math.max(unbroken, abbreviated?.points ?? POINTS.scattered);
}
