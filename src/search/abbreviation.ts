import type { Field } from './entry.ts';
import { inWord, skipSeparators, skipWord, startsPart } from './word-starts.ts';

/** A term laid over a text the way people shorten names. */
export interface Abbreviation {
  /** The offset of each of the term's letters. */
  offsets: number[];
  /** Zero when it starts with the text, and each letter follows the last or starts the next word. */
  cost: number;
}

/** An abbreviation begins in one of a field's first words, and lies within its head. */
const LEADING_WORDS = 3;

export const SKIPPED_WORD = 1;
/** Letters left out inside a word. */
const GAP = 2;
export const MAX_COST = 7;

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

const SKIPS = 1;
const GAPS = 2;

/** With letter `index` of the term at offset `at`, tries every place for the next. */
function step(walk: Walk, index: number, at: number, cost: number, liberties: number): void {
  if (cost >= walk.bound || walk.steps++ > MAX_STEPS) return;
  // People leave out words or letters. It is chance that leaves out both.
  if (liberties === (SKIPS | GAPS)) return;
  walk.offsets[index] = at;
  if (index + 1 === walk.term.length) {
    walk.best = { offsets: [...walk.offsets], cost };
    walk.bound = cost;
    return;
  }
  const { text, cased, head } = walk.field;
  const wanted = walk.term.charCodeAt(index + 1);
  let next = at + 1;
  for (; inWord(cased, next); next++) {
    if (text.charCodeAt(next) !== wanted) continue;
    if (next === at + 1 || startsPart(cased, next)) step(walk, index + 1, next, cost, liberties);
    else step(walk, index + 1, next, cost + GAP, liberties | GAPS);
  }
  for (let skipped = 0; skipped <= 2 && cost + skipped * SKIPPED_WORD < walk.bound; skipped++) {
    const taken = skipped > 0 ? liberties | SKIPS : liberties;
    for (; next < head; next++) {
      const isWanted = text.charCodeAt(next) === wanted;
      if (isWanted) step(walk, index + 1, next, cost + skipped * SKIPPED_WORD, taken);
      if (inWord(cased, next)) break;
    }
    next = skipWord(cased, next);
  }
}

/** The offset before which an abbreviation must begin. */
export function endOfLead({ cased, head }: Field): number {
  let at = 0;
  for (let word = 0; word < LEADING_WORDS && at < head; word++) {
    at = skipWord(cased, skipSeparators(cased, at));
  }
  return Math.min(at, head);
}

/** The cheapest abbreviation that costs at most `maxCost`. */
export function abbreviate(field: Field, term: string, maxCost: number): Abbreviation | undefined {
  const initial = term.charCodeAt(0);
  const before = endOfLead(field);
  let walk: Walk | undefined;
  for (let at = 0; at < before; at++) {
    if (field.text.charCodeAt(at) !== initial || !startsPart(field.cased, at)) continue;
    walk ??= { field, term, offsets: [], bound: maxCost + 1, steps: 0, best: undefined };
    step(walk, 0, at, at <= field.start ? 0 : SKIPPED_WORD, 0);
  }
  return walk?.best;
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
