/** Sorts out the entries by the best that they could do, reading only their sketches. */
import { POINTS } from './points.ts';
import { MAX_LIFT } from './score.ts';
import type { Candidates, Corpus } from './search.ts';
import {
  keepInOrder,
  keepWithLetters,
  mayBeginWith,
  mostPoints,
  type Sketches,
} from './sketches.ts';

/** Moves the entries that may begin with the term to the front, and gives their number. */
function leadersFirst(sketches: Sketches, indexes: Int32Array, term: Uint8Array): number {
  let leaders = 0;
  for (let at = 0; at < indexes.length; at++) {
    const index = indexes[at] as number;
    if (!mayBeginWith(sketches, index, term)) continue;
    indexes[at] = indexes[leaders] as number;
    indexes[leaders++] = index;
  }
  return leaders;
}

function ceilingOf(sketches: Sketches, index: number, terms: Uint8Array[]): number {
  let weakest: number = POINTS.word;
  for (let at = 0; at < terms.length && weakest > 0; at++) {
    weakest = Math.min(weakest, mostPoints(sketches, index, terms[at] as Uint8Array));
  }
  return weakest;
}

/** Keeps the entries that match, in place, notes what their weakest term could earn, and counts them. */
function rate(
  sketches: Sketches,
  indexes: Int32Array,
  terms: Uint8Array[],
  ceilings: Int16Array,
): number {
  let count = 0;
  for (let at = 0; at < indexes.length; at++) {
    const index = indexes[at] as number;
    const ceiling = ceilingOf(sketches, index, terms);
    indexes[count] = index;
    ceilings[count] = ceiling;
    count += +(ceiling > 0);
  }
  return count;
}

function withCeilings(sketches: Sketches, indexes: Int32Array, terms: Uint8Array[]): Candidates {
  const all = new Int16Array(indexes.length);
  const count = rate(sketches, indexes, terms, all);
  const lifted = (weakest: number): number =>
    weakest === POINTS.word ? POINTS.phrase : weakest + MAX_LIFT;
  const ceilings = terms.length === 1 ? all : all.subarray(0, count).map(lifted);
  return { indexes: indexes.subarray(0, count), ceilings };
}

/** For when none of them can get on the board, which reads fewer bytes. */
function merelyMatching(sketches: Sketches, indexes: Int32Array, terms: Uint8Array[]): Candidates {
  let matching = indexes;
  for (const term of terms) matching = matching.subarray(0, keepInOrder(sketches, matching, term));
  return { indexes: matching, ceilings: new Int16Array(matching.length).fill(POINTS.phrase) };
}

/** A query, with at least the entries that match it. */
interface Narrowed {
  query: string;
  indexes: Int32Array;
}

/** A typed query, and the guesses that it led to. */
const REMEMBERED_QUERIES = 8;

export function createTriage(sketches: Sketches): Corpus['candidates'] {
  let recent: Narrowed[] = [];
  let everything = new Int32Array(0);
  let room = new Int32Array(0);

  /** A longer query matches only what its beginning did, so typing on looks at ever fewer. */
  function possibleFor(query: string): Int32Array {
    if (everything.length < sketches.count) {
      everything = new Int32Array(sketches.count).map((_, index) => index);
      [recent, room] = [[], new Int32Array(sketches.count)];
    }
    const among = recent
      .filter((earlier) => query.startsWith(earlier.query))
      .reduce(
        (fewest, { indexes }) => (indexes.length < fewest.length ? indexes : fewest),
        everything as Int32Array,
      );
    return room.subarray(0, keepWithLetters(sketches, among, query.replaceAll(' ', ''), room));
  }

  // Prefix matches come first: when there are enough of them, the rest need only be counted.
  return function* triage(terms, floor): Generator<Candidates> {
    const query = terms.join(' ');
    const possible = possibleFor(query);
    if (/[^\0-\x7f]/.test(query)) return yield { indexes: possible };
    const termBytes = terms.map((term) => Uint8Array.from(term, (char) => char.charCodeAt(0)));
    const leaders = leadersFirst(sketches, possible, termBytes[0] as Uint8Array);
    yield { indexes: possible.subarray(0, leaders) };
    const sift = floor() <= POINTS.phrase ? withCeilings : merelyMatching;
    const rest = sift(sketches, possible.subarray(leaders), termBytes);
    const indexes = possible.slice(0, leaders + rest.indexes.length);
    recent = [{ query, indexes }, ...recent].slice(0, REMEMBERED_QUERIES);
    yield rest;
  };
}
