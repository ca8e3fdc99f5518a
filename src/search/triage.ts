/** Sorts out the entries by the best that they could do, reading only their sketches. */
import { POINTS } from './points.ts';
import { MAX_LIFT } from './score.ts';
import type { Candidates } from './search.ts';
import { mayBeginWith, mostPoints, type Sketches, withLetters } from './sketches.ts';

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

function ceilingOf(
  sketches: Sketches,
  index: number,
  terms: Uint8Array[],
  closely: boolean,
): number {
  let weakest: number = POINTS.word;
  for (let at = 0; at < terms.length && weakest > 0; at++) {
    weakest = Math.min(weakest, mostPoints(sketches, index, terms[at] as Uint8Array, closely));
  }
  if (weakest === 0 || terms.length === 1) return weakest;
  return weakest === POINTS.word ? POINTS.phrase : weakest + MAX_LIFT;
}

/** Keeps the entries that match, in place, and gives each its ceiling. */
function withCeilings(
  sketches: Sketches,
  indexes: Int32Array,
  terms: Uint8Array[],
  closely: boolean,
): Candidates {
  const ceilings = new Int16Array(indexes.length);
  let count = 0;
  for (let at = 0; at < indexes.length; at++) {
    const index = indexes[at] as number;
    const ceiling = ceilingOf(sketches, index, terms, closely);
    if (ceiling === 0) continue;
    indexes[count] = index;
    ceilings[count++] = ceiling;
  }
  return { indexes: indexes.subarray(0, count), ceilings };
}

/** Prefix matches come first: when there are enough of them, the rest need only be counted. */
export function* triage(
  sketches: Sketches,
  terms: readonly string[],
  floor: () => number,
): Generator<Candidates> {
  const letters = terms.join('');
  const possible = withLetters(sketches, letters);
  if (/[^\0-\x7f]/.test(letters)) return yield { indexes: possible };
  const termBytes = terms.map((term) => Uint8Array.from(term, (char) => char.charCodeAt(0)));
  const leaders = leadersFirst(sketches, possible, termBytes[0] as Uint8Array);
  yield { indexes: possible.subarray(0, leaders) };
  yield withCeilings(sketches, possible.subarray(leaders), termBytes, floor() <= POINTS.phrase);
}
