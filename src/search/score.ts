/** How well a whole query matches an entry. */
import type { Entry, Field } from './entry.ts';
import { POINTS } from './points.ts';
import { prefixPoints, termPoints, unbrokenPoints } from './term.ts';
import { inWord, startsPart } from './word-starts.ts';

/** One or two letters are inside nearly every summary. */
const MIN_MENTION = 3;

/** The weakest term sets the tier, and the others add at most this. */
export const MAX_LIFT = 4;

/** Where the terms end if they follow each other from `at`, with only separators between; or -1. */
function phraseEnd({ text, cased }: Field, terms: readonly string[], at: number): number {
  let end = at;
  for (const term of terms) {
    let start = end;
    while (!text.startsWith(term, start) && start < text.length && !inWord(cased, start)) start++;
    if (!text.startsWith(term, start) || !startsPart(cased, start)) return -1;
    end = start + term.length;
  }
  return end;
}

/** The points for the whole query lying in order in a field, or 0. */
function phrasePoints(field: Field, terms: readonly string[], exact: number): number {
  const { text } = field;
  const first = terms[0] ?? '';
  const end = phraseEnd(field, terms, 0);
  // `c++` is more exactly `c++` than `.c++` is, and `git log` than `git-log`.
  if (end === text.length) return text === terms.join(' ') ? exact : exact - 1;
  if (end >= 0) return prefixPoints(field, end);
  if (terms.length === 1) return 0;
  for (let at = text.indexOf(first); at >= 0; at = text.indexOf(first, at + 1)) {
    if (phraseEnd(field, terms, at) >= 0) return POINTS.phrase;
  }
  return 0;
}

function asidePoints(field: Field, term: string, word: number, prefix: number): number {
  const points = unbrokenPoints(field, term);
  if (points === 0) return 0;
  if (points === POINTS.substring) return term.length < MIN_MENTION ? 0 : POINTS.mention;
  return points === POINTS.prefix || points === POINTS.wordPrefix ? prefix : word;
}

function bestTermPoints(entry: Entry, term: string, floor: number): number {
  let points = termPoints(entry, term, floor);
  if (!entry.more) return points;
  const { names, keywords, summary } = entry.more;
  for (const name of names) {
    points = Math.max(points, termPoints(name, term, floor));
  }
  if (points >= POINTS.keyword) return points;
  return Math.max(
    points,
    asidePoints(keywords, term, POINTS.keyword, POINTS.keywordPrefix),
    asidePoints(summary, term, POINTS.summaryWord, POINTS.summaryPrefix),
  );
}

/** An entry's points, or 0 unless every term matches. Below `floor` they may be too low. */
export function entryPoints(entry: Entry, terms: readonly string[], floor: number): number {
  const isPhrase = terms.length > 1;
  let weakest: number = POINTS.exactName;
  let sum = 0;
  for (const term of terms) {
    const points = bestTermPoints(entry, term, isPhrase ? floor - MAX_LIFT : floor);
    if (points === 0) return 0;
    weakest = Math.min(weakest, points);
    sum += points;
  }
  if (!isPhrase && weakest < POINTS.prefixToSpace) return weakest;
  let points = weakest + Math.min(MAX_LIFT, Math.ceil((sum - weakest * terms.length) / 16));
  points = Math.max(points, phrasePoints(entry, terms, POINTS.exactTitle));
  for (const name of entry.more?.names ?? []) {
    points = Math.max(points, phrasePoints(name, terms, POINTS.exactName));
  }
  return points;
}

/**
 * Orders entries of equal points; lower is better. First a short title that matches early, where
 * `name - what it is` is as short as its name if the match is there. Then the shorter line.
 */
export function tieBreak({ text, head }: Entry, terms: readonly string[]): number {
  let furthest = 0;
  for (const term of terms) furthest = Math.max(furthest, text.indexOf(term));
  const spread = (furthest < head ? head : 64 + text.length) + (furthest >> 1);
  return Math.min(spread, 1023) * 256 + Math.min(text.length, 255);
}
