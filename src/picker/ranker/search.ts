/** Runs a query over a corpus: as typed, then as it may have been meant, then word by word. */
import { type Corpus, forEachMatch } from './corpus.ts';
import { lower, lowerRare, plain } from './fold.ts';
import { type Guess, respellings, retypings, transliterations } from './guesses.ts';
import { createLeaderboard, type Leaderboard } from './leaderboard.ts';
import { MAX_QUERY_CHARS } from './limits.ts';
import { matchMostWords } from './most-words.ts';
import { toTerms } from './pages.ts';
import * as POINTS from './points.ts';

export interface SearchOptions {
  limit?: number | undefined;
  /** When nothing has every word, give the entries that have most of them. */
  mostWords?: boolean | undefined;
  /** For the entries that learning favours: their points, given what the match alone is worth. */
  favours?: ReadonlyMap<number, (points: number) => number> | undefined;
}

export interface Found {
  /** Best first. */
  indexes: number[];
  total: number;
  /** Set when they have only most of the words. */
  isPartial?: true;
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

/** Lifts the entries that match as well when each typed capital must be one. */
function matchCapitals({ corpus, favours, board }: Run, query: string): void {
  const terms = toTerms(lowerRare(plain(query)), true);
  if (corpus.caseSensitive || !terms.some((term) => term !== lower(term))) return;
  const floor = favours?.size ? 0 : board.floor - POINTS.CAPITALS;
  forEachMatch(
    corpus,
    terms,
    () => floor,
    (index, earned, tie) => {
      const points = earned + POINTS.CAPITALS;
      if (earned >= floor) board.improve(index, favours?.get(index)?.(points) ?? points, tie);
    },
  );
}

/** Adds the entries that match a guess well, and tells whether there were any. */
function matchGuesses(run: Run, guesses: Guess[]): boolean {
  const { corpus, favours, board, matched } = run;
  const floor = (): number => POINTS.MENTION;
  let isFound = false;
  for (const { terms, worth } of guesses.filter((guess) => guess.terms.length > 0)) {
    forEachMatch(corpus, terms, floor, (index, earned, tie) => {
      const points = worth(earned);
      if (points === 0) return;
      board.improve(index, favours?.get(index)?.(points) ?? points, tie);
      if (!matched[index]) run.total++;
      matched[index] = 1;
      isFound = true;
    });
  }
  return isFound;
}

/** Ranks the entries that match a query of at least one word. */
export function search(
  corpus: Corpus,
  query: string,
  { limit, favours, mostWords }: SearchOptions = {},
): Found {
  if (query.length > MAX_QUERY_CHARS) return { indexes: [], total: 0 };
  const { first = 0, count = 0 } = corpus.pages.at(-1) ?? {};
  const board = createLeaderboard(limit ?? Number.POSITIVE_INFINITY);
  const run: Run = { corpus, favours, board, matched: new Uint8Array(first + count), total: 0 };
  const terms = toTerms(query, corpus.caseSensitive);
  const best = matchAsTyped(run, terms);
  matchCapitals(run, query);
  const inOtherScript = [
    ...retypings(corpus, query, best),
    ...transliterations(corpus, terms, best),
  ];
  if (!matchGuesses(run, inOtherScript)) matchGuesses(run, respellings(corpus, terms, best));
  if (run.total > 0 || !mostWords) return { indexes: board.indexes(), total: run.total };
  const partial = matchMostWords(corpus, terms);
  for (const [index, { points, tie }] of partial) {
    board.add(index, favours?.get(index)?.(points) ?? points, tie);
  }
  return { indexes: board.indexes(), total: partial.size, isPartial: true };
}
