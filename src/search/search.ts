/** Runs a query over a corpus: as typed, then on other layouts, then respelt. */
import { type Entry, toTerms } from './entry.ts';
import { foreignReadings, latinReadings } from './layouts.ts';
import { createLeaderboard, type Leaderboard } from './leaderboard.ts';
import { MAX_QUERY_CHARS } from './limits.ts';
import { POINTS } from './points.ts';
import { entryPoints, tieBreak } from './score.ts';
import type { WordsFor } from './shortlist.ts';
import { respell } from './typos.ts';

/** Entries to try. Where there are `ceilings`, each is known to match, for at most so much. */
export interface Candidates {
  indexes: ArrayLike<number>;
  ceilings?: ArrayLike<number>;
}

/** The entries to search. A ranker indexes them; a one-off search reads them from raw text. */
export interface Corpus {
  readonly caseSensitive: boolean;
  /**
   * At least every entry that matches, once, with the most promising group first. `floor` gives
   * the points that are still of interest, below which ceilings need not be close.
   */
  candidates(terms: readonly string[], floor: () => number): Iterable<Candidates>;
  entry(index: number): Entry;
  words: WordsFor;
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

/** Squeezes the tiers of a guess's matches into the room that guesses have. */
const GUESS_SCALE = 10;
/** A multiple of four, as slips come in quarters and points are whole. */
const SLIP_COST = 16;

/** Whether the best match is good enough to rule out a typo. An abbreviation may be chance. */
function isSure(points: number): boolean {
  return points >= POINTS.substring;
}

/** Fills the board. Gives the number of matches, and the most that one earned by itself. */
function matchAsTyped(
  corpus: Corpus,
  terms: string[],
  favours: SearchOptions['favours'],
  board: Leaderboard,
): { total: number; best: number } {
  let total = 0;
  let best = 0;
  const groups = corpus.candidates(terms, () => board.floor);
  for (const { indexes, ceilings } of groups) {
    for (let at = 0; at < indexes.length; at++) {
      const index = indexes[at] as number;
      const favour = favours?.get(index);
      // Favoured entries can lift the board's floor over a match that must still count as `best`.
      const floor = favour ? 0 : Math.min(board.floor, best);
      if (ceilings && (ceilings[at] as number) < floor) {
        total++;
        continue;
      }
      const entry = corpus.entry(index);
      const earned = entryPoints(entry, terms, floor);
      if (earned === 0) continue;
      total++;
      if (earned > best) best = earned;
      if (earned >= floor)
        board.add(index, favour ? favour(earned) : earned, tieBreak(entry, terms));
    }
  }
  return { total, best };
}

/** Another query that the user may have meant, and the most that its matches are worth. */
interface Guess {
  terms: string[];
  worth: number;
}

/** Adds the entries that match a guess well to the board, and gives their indexes. */
function matchGuesses(
  corpus: Corpus,
  guesses: Guess[],
  favours: SearchOptions['favours'],
  board: Leaderboard,
): Set<number> {
  const found = new Set<number>();
  for (const { terms, worth } of guesses.filter((guess) => guess.terms.length > 0)) {
    for (const { indexes, ceilings } of corpus.candidates(terms, () => 0)) {
      for (let at = 0; at < indexes.length; at++) {
        if (ceilings && (ceilings[at] as number) < POINTS.substring) continue;
        const index = indexes[at] as number;
        const entry = corpus.entry(index);
        const earned = entryPoints(entry, terms, POINTS.substring);
        if (earned < POINTS.mention) continue;
        const points = worth - Math.ceil((POINTS.exactName - earned) / GUESS_SCALE);
        board.improve(index, favours?.get(index)?.(points) ?? points, tieBreak(entry, terms));
        found.add(index);
      }
    }
  }
  return found;
}

/** Ranks the entries that match a query of at least one word. */
export function search(corpus: Corpus, query: string, options: SearchOptions = {}): Found {
  if (query.length > MAX_QUERY_CHARS) return { indexes: [], total: 0 };
  const terms = toTerms(query, corpus.caseSensitive);
  const board = createLeaderboard(options.limit ?? Number.POSITIVE_INFINITY);
  const { total, best } = matchAsTyped(corpus, terms, options.favours, board);

  const readings = [...latinReadings(query), ...(isSure(best) ? [] : foreignReadings(query))];
  const retyped = readings.map((text) => ({
    terms: toTerms(text, corpus.caseSensitive),
    worth: POINTS.layout,
  }));
  let guessed = matchGuesses(corpus, retyped, options.favours, board);
  if (!isSure(best) && guessed.size === 0) {
    const respelt = respell(terms, corpus.words).map(({ terms, slips }) => ({
      terms,
      worth: POINTS.typo - slips * SLIP_COST,
    }));
    guessed = matchGuesses(corpus, respelt, options.favours, board);
  }
  const isNew = (index: number): boolean =>
    entryPoints(corpus.entry(index), terms, POINTS.exactName) === 0;
  return { indexes: board.indexes(), total: total + [...guessed].filter(isNew).length };
}
