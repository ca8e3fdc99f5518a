/** Runs a query over a corpus: as typed, then on other layouts, then respelt. */
import { type Entry, toTerms } from './entry.ts';
import { foreignReadings, latinReadings } from './layouts.ts';
import { INDEX_SPAN, MAX_QUERY_CHARS } from './limits.ts';
import { POINTS } from './points.ts';
import { entryPoints, TIE_BREAK_SPAN, tieBreak } from './score.ts';
import { respell } from './typos.ts';

/** The entries to search. A ranker indexes them; a one-off search reads them from raw text. */
export interface Corpus {
  readonly caseSensitive: boolean;
  /** In rising order, at least every entry that could hold all the terms' letters. */
  candidates(terms: readonly string[]): Iterable<number>;
  entry(index: number): Entry;
  /** All the folded text, to look for near words in. */
  text(): string;
}

export interface SearchOptions {
  limit?: number | undefined;
  /** For the entries that learning favours: their points, given what the match alone is worth. */
  favours?: ReadonlyMap<number, (points: number) => number> | undefined;
}

export interface Found {
  /** Best first. */
  indexes: number[];
  total: number;
}

const MAX_POINTS = 2047;

/** Points, tie-break and index in one number, so that a native sort orders them. Lower is better. */
function sortKey(points: number, tie: number, index: number): number {
  return ((MAX_POINTS - points) * TIE_BREAK_SPAN + tie) * INDEX_SPAN + index;
}

/** Takes each match's points, and gives the least that the best `limit` so far are worth. */
function trackFloor(limit: number): (points: number) => number {
  const counts = new Int32Array(MAX_POINTS + 1);
  let floor = 0;
  let above = 0;
  return (points) => {
    if (points <= floor) return floor;
    counts[points] = (counts[points] ?? 0) + 1;
    above++;
    while (above >= limit && floor < MAX_POINTS) above -= counts[++floor] ?? 0;
    return floor;
  };
}

interface Matches {
  /** Of the matches that may be among the best. */
  keys: number[];
  /** Every entry that matches as typed. */
  indexes: number[];
  /** The most points that a match earned by itself. */
  best: number;
}

function matchAsTyped(corpus: Corpus, terms: string[], options: SearchOptions): Matches {
  const { limit = Number.POSITIVE_INFINITY, favours } = options;
  const matches: Matches = { keys: [], indexes: [], best: 0 };
  const raiseFloor = trackFloor(limit);
  let floor = 0;
  for (const index of corpus.candidates(terms)) {
    const entry = corpus.entry(index);
    const favour = favours?.get(index);
    // Until a good match shows that no guess is needed, every match is valued in full.
    const earned = entryPoints(entry, terms, favour || !isSure(matches.best) ? 0 : floor);
    if (earned === 0) continue;
    matches.indexes.push(index);
    matches.best = Math.max(matches.best, earned);
    const points = favour ? favour(earned) : earned;
    if (points < floor) continue;
    matches.keys.push(sortKey(points, tieBreak(entry, terms), index));
    floor = raiseFloor(points);
  }
  return matches;
}

/** Whether the best match is good enough to rule out a typo. An abbreviation may be chance. */
function isSure(best: number): boolean {
  return best >= POINTS.substring;
}

/** Another query that the user may have meant, and the most that its matches are worth. */
interface Guess {
  terms: string[];
  points: number;
}

function guessesFor(corpus: Corpus, query: string, terms: string[], best: number): Guess[] {
  const readings = [...latinReadings(query), ...(isSure(best) ? [] : foreignReadings(query))];
  const respellings = isSure(best) ? [] : respell(terms, corpus.text());
  return [
    ...readings.map((text) => ({
      terms: toTerms(text, corpus.caseSensitive),
      points: POINTS.layout,
    })),
    ...respellings.map(({ terms, slips }) => ({ terms, points: POINTS.typo - slips * 16 })),
  ];
}

/** The sort keys of the entries that match a guess well, by index. */
function matchGuesses(
  corpus: Corpus,
  guesses: Guess[],
  { favours }: SearchOptions,
): Map<number, number> {
  const keys = new Map<number, number>();
  for (const { terms, points: most } of guesses) {
    for (const index of terms.length > 0 ? corpus.candidates(terms) : []) {
      const entry = corpus.entry(index);
      const earned = entryPoints(entry, terms, 0);
      if (earned < POINTS.mention) continue;
      const scaled =
        most - Math.ceil((POINTS.exactTitle - Math.min(earned, POINTS.exactTitle)) / 15);
      const points = favours?.get(index)?.(scaled) ?? scaled;
      const key = sortKey(points, tieBreak(entry, terms), index);
      keys.set(index, Math.min(key, keys.get(index) ?? key));
    }
  }
  return keys;
}

/** Ranks the entries that match a query of at least one word. */
export function search(corpus: Corpus, query: string, options: SearchOptions = {}): Found {
  if (query.length > MAX_QUERY_CHARS) return { indexes: [], total: 0 };
  const terms = toTerms(query, corpus.caseSensitive);
  const typed = matchAsTyped(corpus, terms, options);
  const guessed = matchGuesses(corpus, guessesFor(corpus, query, terms, typed.best), options);

  const keys = typed.keys.map((key) => Math.min(key, guessed.get(key % INDEX_SPAN) ?? key));
  let total = typed.indexes.length;
  if (guessed.size > 0) {
    const kept = new Set(keys.map((key) => key % INDEX_SPAN));
    for (const [index, key] of guessed) if (!kept.has(index)) keys.push(key);
    total += guessed.size - typed.indexes.filter((index) => guessed.has(index)).length;
  }
  const best = new Float64Array(keys).sort().subarray(0, options.limit);
  return { indexes: Array.from(best, (key) => key % INDEX_SPAN), total };
}
