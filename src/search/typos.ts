import type FuseClass from 'fuse.js';
import { literal, piecesOf, shortlist, swaps, type WordsWith } from './shortlist.ts';

const MAX_RESPELLINGS = 4;
/** Fuse's bit-parallel matcher works on 32 letters at a time. */
const MAX_LETTERS = 32;
const MAX_SLIPS = 5;
/** Each costs a pass over all the words. */
const MAX_TERMS = 8;

/** A query with its typos mended. */
export interface Respelling {
  terms: string[];
  /** Roughly, the number of slips. */
  slips: number;
}

/** Ranking is synchronous, so this is no `import()`. A bundler may wrap the class as a module. */
function loadFuse(): typeof FuseClass {
  const loaded: typeof FuseClass | { default: typeof FuseClass } = require('fuse.js');
  return 'default' in loaded ? loaded.default : loaded;
}

function corrections(term: string, text: string): Respelling[] {
  const words = term.length > MAX_LETTERS ? [] : shortlist(term, text);
  if (words.length === 0) return [];
  const fuse = new (loadFuse())(words, {
    includeScore: true,
    isCaseSensitive: true,
    ignoreLocation: true,
    ignoreFieldNorm: true,
    shouldSort: false,
    threshold: (term.length < 10 ? 2.5 : 3.5) / term.length,
  });
  const swapped = swaps(term);
  const found = fuse.search(term).map(({ item: word, score = 0 }) => {
    const unfinished = word.length === term.length ? 0 : 0.25;
    // Fuse counts a swap as two slips, but it is the likeliest slip of all.
    const swap = swapped.find((variant) => word.startsWith(variant));
    return {
      word: swap ?? word,
      slips: unfinished + (swap ? 0.5 : Math.round(score * term.length)),
    };
  });
  found.sort((a, b) => a.slips - b.slips);
  const close = found.filter(({ slips }) => slips < (found[0]?.slips ?? 0) + 1);
  // A search for `terminal` finds `terminals` too.
  return close
    .filter(({ word }, at) => close.findIndex((b) => word.startsWith(b.word)) === at)
    .map(({ word, slips }) => ({ terms: [word], slips }));
}

/** In a case-sensitive search, the wrong case is a mismatch that the user asked for. */
function occursInAnyCase(term: string, text: string): boolean {
  return new RegExp(literal(term), 'i').test(text);
}

/** What one term may have been meant as: itself, a near word, or its parts as separate terms. */
function readings(term: string, wordsWith: WordsWith): Respelling[] {
  const asTyped = [{ terms: [term], slips: 0 }];
  if ([...term].length < 3) return asTyped;
  const text = wordsWith(piecesOf(term));
  if (occursInAnyCase(term, text)) return asTyped;
  const near = corrections(term, text);
  const parts = term.split(/[-_.]/).filter(Boolean);
  if (parts.length < 2) return near;
  const apart = near.length > 0 ? [] : combined(parts, wordsWith);
  return [...near, ...apart.map(({ terms, slips }) => ({ terms, slips: slips + 0.25 }))];
}

function combined(terms: readonly string[], wordsWith: WordsWith): Respelling[] {
  let sofar: Respelling[] = terms.length > MAX_TERMS ? [] : [{ terms: [], slips: 0 }];
  for (const term of terms) {
    const options = sofar.length > 0 ? readings(term, wordsWith) : [];
    sofar = sofar
      .flatMap((a) =>
        options.map((b) => ({ terms: [...a.terms, ...b.terms], slips: a.slips + b.slips })),
      )
      .filter(({ slips }) => slips <= MAX_SLIPS)
      .sort((a, b) => a.slips - b.slips)
      .slice(0, MAX_RESPELLINGS);
  }
  return sofar;
}

/** The likeliest other queries that were meant, given the words that there are. */
export function respell(terms: readonly string[], wordsWith: WordsWith): Respelling[] {
  return combined(terms, wordsWith).filter(({ slips }) => slips > 0);
}
