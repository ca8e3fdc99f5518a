import type { Field } from './entry.ts';
import { inWord, skipSeparators, skipWord, startsPart } from './word-starts.ts';

/** A term laid over a text the way people shorten names. */
export interface Abbreviation {
  /** The offset of each of the term's letters. */
  offsets: number[];
  /** Zero when each letter follows the last or starts the next word. */
  cost: number;
}

/** Leaving out a word costs less than a gap inside one, so that the cost tells them apart. */
export const SKIPPED_WORD = 1;
const GAP = 2;
const MAX_COST = 7;

/** Repetitive text has very many ways to fail. No real name needs nearly this many tries. */
const MAX_STEPS = 400;

interface Walk {
  readonly field: Field;
  readonly term: string;
  readonly offsets: number[];
  /** Only a cheaper abbreviation is of interest. */
  bound: number;
  steps: number;
  best: Abbreviation | undefined;
}

/** With letter `index` of the term at offset `at`, tries every place for the next. */
function step(walk: Walk, index: number, at: number, cost: number): void {
  if (cost >= walk.bound || walk.steps++ > MAX_STEPS) return;
  walk.offsets[index] = at;
  if (index + 1 === walk.term.length) {
    walk.best = { offsets: [...walk.offsets], cost };
    walk.bound = cost;
    return;
  }
  const { text, cased } = walk.field;
  const wanted = walk.term.charCodeAt(index + 1);
  let next = at + 1;
  for (; inWord(cased, next); next++) {
    if (text.charCodeAt(next) !== wanted) continue;
    const isFree = next === at + 1 || startsPart(cased, next);
    step(walk, index + 1, next, isFree ? cost : cost + GAP);
  }
  for (let spent = cost; spent < walk.bound && spent <= cost + 2; spent += SKIPPED_WORD) {
    for (; next < text.length; next++) {
      if (text.charCodeAt(next) === wanted) step(walk, index + 1, next, spent);
      if (inWord(cased, next)) break;
    }
    next = skipWord(cased, next);
  }
}

/** The cheapest abbreviation that begins before offset `before` and costs at most `maxCost`. */
export function abbreviate(
  field: Field,
  term: string,
  before: number,
  maxCost = MAX_COST,
): Abbreviation | undefined {
  const initial = term.charAt(0);
  let walk: Walk | undefined;
  let at = field.text.indexOf(initial);
  for (; at >= 0 && at < before; at = field.text.indexOf(initial, at + 1)) {
    if (!startsPart(field.cased, at)) continue;
    walk ??= { field, term, offsets: [], bound: maxCost + 1, steps: 0, best: undefined };
    step(walk, 0, at, at <= field.start ? 0 : SKIPPED_WORD);
  }
  return walk?.best;
}

/** The offset just past a field's first `count` words. */
export function endOfWords({ cased }: Field, count: number): number {
  let at = 0;
  for (let word = 0; word < count; word++) at = skipWord(cased, skipSeparators(cased, at));
  return at;
}

/** Whether the abbreviation takes only initials, and reaches the last word before `end`. */
export function isAcronym({ cased }: Field, { offsets }: Abbreviation, end: number): boolean {
  const afterLast = skipSeparators(cased, skipWord(cased, offsets.at(-1) ?? 0));
  return afterLast >= end && offsets.every((at) => startsPart(cased, at));
}
