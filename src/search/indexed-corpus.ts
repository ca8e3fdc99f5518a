import { type Entry, type Searchable, textOf, toEntry } from './entry.ts';
import { POINTS } from './points.ts';
import { MAX_LIFT } from './score.ts';
import type { Candidates, Corpus } from './search.ts';
import {
  addSketch,
  createSketches,
  hasInOrder,
  mayBeginWith,
  mayMatchWell,
  type Sketches,
  toBytes,
  withLetters,
} from './sketches.ts';

const WORDS = /[a-zA-Z\x80-\uffff]+/g;

/** Moves the indexes that pass to the front, in place, and gives them and the rest. */
function split(indexes: Int32Array, test: (index: number) => boolean): [Int32Array, Int32Array] {
  const rest = new Int32Array(indexes.length);
  let passed = 0;
  let failed = 0;
  for (let at = 0; at < indexes.length; at++) {
    const index = indexes[at] as number;
    if (test(index)) indexes[passed++] = index;
    else rest[failed++] = index;
  }
  return [indexes.subarray(0, passed), rest.subarray(0, failed)];
}

/** Sorts out the entries by the best that they could do, reading only their sketches. */
function* triage(
  sketches: Sketches,
  terms: readonly string[],
  floor: () => number,
): Generator<Candidates> {
  const letters = terms.join('');
  const possible = withLetters(sketches, letters);
  if (/[^\0-\x7f]/.test(letters)) return yield { indexes: possible };
  const initial = letters.charCodeAt(0);
  let [leading, matching] = split(possible, (index) => mayBeginWith(sketches, index, initial));
  yield { indexes: leading };

  const termBytes = terms.map(toBytes);
  for (const term of termBytes) {
    [matching] = split(matching, (index) => hasInOrder(sketches, index, term));
  }
  // Another term may be a prefix, but the first is not, and the weakest sets the tier.
  const ceiling = POINTS.phrase;
  if (floor() > ceiling) return yield { indexes: matching, ceiling };
  const [good, poor] = split(matching, (index) =>
    termBytes.every((term) => mayMatchWell(sketches, index, term)),
  );
  yield { indexes: good, ceiling };
  yield { indexes: poor, ceiling: POINTS.distant + MAX_LIFT };
}

/** A corpus for many queries: text is folded once, and most entries are judged unread. */
export function createIndexedCorpus(
  caseSensitive: boolean,
): Corpus & { add(item: Searchable): void } {
  const entries: Entry[] = [];
  const sketches = createSketches();
  const vocabulary = { known: new Set<string>(), text: '', entries: 0 };

  return {
    caseSensitive,
    add(item: Searchable): void {
      const entry = toEntry(item, caseSensitive);
      entries.push(entry);
      addSketch(sketches, entry);
    },
    candidates: (terms, floor) => triage(sketches, terms, floor),
    entry: (index: number): Entry => entries[index] as Entry,
    words(): string[] {
      for (; vocabulary.entries < entries.length; vocabulary.entries++) {
        for (const word of textOf(entries[vocabulary.entries] as Entry).match(WORDS) ?? []) {
          if (vocabulary.known.has(word)) continue;
          vocabulary.known.add(word);
          vocabulary.text += `${word}\n`;
        }
      }
      return [vocabulary.text];
    },
  };
}
