import type { Field } from './entry.ts';
import { inWord, skipSeparators, skipWord, startsPart } from './word-starts.ts';

/** A term laid over a text the way people shorten names. */
export interface Abbreviation {
  /** The offset of each of the term's letters. */
  offsets: number[];
  /** Zero when it starts with the text, and each letter follows the last or starts the next word. */
  cost: number;
}

/** Where to look for one, and how far-fetched it may be. */
export interface Reach {
  /** Its first letter lies before this offset. */
  startBefore: number;
  /** All its letters lie before this one. */
  end: number;
  maxCost: number;
  /** Whether it may both leave out words and have gaps inside words, as chance matches do. */
  mixed: boolean;
}

export const SKIPPED_WORD = 1;
/** Letters left out inside a word. */
const GAP = 2;
export const MAX_COST = 7;

/** Repetitive text has very many ways to fail. No real name needs nearly this many tries. */
const MAX_STEPS = 400;

interface Walk {
  readonly field: Field;
  readonly term: string;
  readonly reach: Reach;
  readonly offsets: number[];
  /** Only a cheaper abbreviation is of interest. */
  bound: number;
  steps: number;
  best: Abbreviation | undefined;
}

const SKIPS = 1;
const GAPS = 2;

/** With letter `index` of the term at offset `at`, tries every place for the next. */
function step(walk: Walk, index: number, at: number, cost: number, liberties: number): void {
  if (cost >= walk.bound || walk.steps++ > MAX_STEPS) return;
  if (liberties === (SKIPS | GAPS) && !walk.reach.mixed) return;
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
    if (next === at + 1 || startsPart(cased, next)) step(walk, index + 1, next, cost, liberties);
    else step(walk, index + 1, next, cost + GAP, liberties | GAPS);
  }
  for (let skipped = 0; skipped <= 2 && cost + skipped * SKIPPED_WORD < walk.bound; skipped++) {
    const taken = skipped > 0 ? liberties | SKIPS : liberties;
    for (; next < walk.reach.end; next++) {
      const isWanted = text.charCodeAt(next) === wanted;
      if (isWanted) step(walk, index + 1, next, cost + skipped * SKIPPED_WORD, taken);
      if (inWord(cased, next)) break;
    }
    next = skipWord(cased, next);
  }
}

/** The cheapest abbreviation within reach. */
export function abbreviate(field: Field, term: string, reach: Reach): Abbreviation | undefined {
  const initial = term.charCodeAt(0);
  const before = Math.min(reach.startBefore, reach.end);
  let walk: Walk | undefined;
  for (let at = 0; at < before; at++) {
    if (field.text.charCodeAt(at) !== initial || !startsPart(field.cased, at)) continue;
    walk ??= {
      field,
      term,
      reach,
      offsets: [],
      bound: reach.maxCost + 1,
      steps: 0,
      best: undefined,
    };
    step(walk, 0, at, at <= field.start ? 0 : SKIPPED_WORD, 0);
  }
  return walk?.best;
}

/** The offset just past a field's first `count` words. */
export function endOfWords({ cased }: Field, count: number): number {
  let at = 0;
  for (let word = 0; word < count; word++) at = skipWord(cased, skipSeparators(cased, at));
  return at;
}

/** Whether the abbreviation takes only initials, and reaches the head's last word. */
export function isAcronym({ cased, head }: Field, { offsets }: Abbreviation): boolean {
  const afterLast = skipSeparators(cased, skipWord(cased, offsets.at(-1) ?? 0));
  return afterLast >= head && offsets.every((at) => startsPart(cased, at));
}

/** Whether it has several gaps, and takes no more than half the letters of several words. */
export function isSprawling({ cased }: Field, { offsets, cost }: Abbreviation): boolean {
  const first = offsets[0] ?? 0;
  const end = (offsets.at(-1) ?? 0) + 1;
  return cost >= 2 * GAP && end > skipWord(cased, first) && end - first >= 2 * offsets.length;
}
