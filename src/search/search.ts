/** Runs a query over a corpus: as typed, then on other layouts, then respelt. */
import { type Corpus, forEachMatch, wordsWith } from './corpus.ts';
import { foreignReadings, latinReadings } from './layouts.ts';
import { createLeaderboard, type Leaderboard } from './leaderboard.ts';
import { MAX_QUERY_CHARS } from './limits.ts';
import { toTerms } from './pages.ts';
import * as POINTS from './points.ts';
import { respell } from './typos.ts';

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
  return points >= POINTS.SUBSTRING;
}

/** One search, as far as it has come. */
interface Run {
  readonly corpus: Corpus;
  readonly favours: SearchOptions['favours'];
  readonly board: Leaderboard;
  /** By index, 1 for each match. */
  readonly matched: Uint8Array;
  total: number;
}

/** Gives the most that a match earned by itself. */
function matchAsTyped(run: Run, terms: string[]): number {
  const { corpus, favours, board, matched } = run;
  let best = 0;
  // Learning can lift any match onto the board.
  const floor = (): number => (favours?.size ? 0 : Math.min(board.floor, best));
  forEachMatch(corpus, terms, floor, (index, points, tie) => {
    matched[index] = 1;
    run.total++;
    if (points > best) best = points;
    board.add(index, favours?.get(index)?.(points) ?? points, tie);
  });
  return best;
}

/** Another query that the user may have meant, and the most that its matches are worth. */
interface Guess {
  terms: string[];
  worth: number;
}

/** Adds the entries that match a guess well, and tells whether there were any. */
function matchGuesses(run: Run, guesses: Guess[]): boolean {
  const { corpus, favours, board, matched } = run;
  let isFound = false;
  for (const { terms, worth } of guesses.filter((guess) => guess.terms.length > 0)) {
    forEachMatch(
      corpus,
      terms,
      () => POINTS.SUBSTRING,
      (index, earned, tie) => {
        if (earned < POINTS.MENTION) return;
        const points = worth - Math.ceil((POINTS.EXACT_NAME - earned) / GUESS_SCALE);
        board.improve(index, favours?.get(index)?.(points) ?? points, tie);
        if (!matched[index]) run.total++;
        matched[index] = 1;
        isFound = true;
      },
    );
  }
  return isFound;
}

/** Ranks the entries that match a query of at least one word. */
export function search(
  corpus: Corpus,
  query: string,
  { limit, favours }: SearchOptions = {},
): Found {
  if (query.length > MAX_QUERY_CHARS) return { indexes: [], total: 0 };
  const { first = 0, count = 0 } = corpus.pages.at(-1) ?? {};
  const board = createLeaderboard(limit ?? Number.POSITIVE_INFINITY);
  const run: Run = { corpus, favours, board, matched: new Uint8Array(first + count), total: 0 };
  const terms = toTerms(query, corpus.caseSensitive);
  const best = matchAsTyped(run, terms);

  const readings = [...latinReadings(query), ...(isSure(best) ? [] : foreignReadings(query))];
  const retyped = readings.map((text) => ({
    terms: toTerms(text, corpus.caseSensitive),
    worth: POINTS.LAYOUT,
  }));
  if (!matchGuesses(run, retyped) && !isSure(best)) {
    const respelt = respell(terms, (pieces) => wordsWith(corpus, pieces));
    matchGuesses(
      run,
      respelt.map(({ terms, slips }) => ({ terms, worth: POINTS.TYPO - slips * SLIP_COST })),
    );
  }
  return { indexes: board.indexes(), total: run.total };
}
