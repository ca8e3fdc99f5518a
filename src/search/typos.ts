import type FuseClass from 'fuse.js';

/** The shortlist is of words within one slip of the term's first letters; Fuse judges the rest. */
const STEM = 6;
const MAX_SHORTLIST = 64;
const MAX_HITS = 2000;
const MAX_RESPELLINGS = 4;
/** Fuse's bit-parallel matcher works on 32 letters at a time. */
const MAX_LETTERS = 32;
const MAX_MISSPELT_TERMS = 3;

/** A query with its typos mended. */
export interface Respelling {
  terms: string[];
  /** Roughly, the number of slips. */
  slips: number;
}

function swaps(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
}

/** Matches words that begin as `term` does, but for a swapped, wrong, extra or missing letter. */
function nearWords(term: string): RegExp {
  const isAscii = /^[a-z]+$/i.test(term);
  const letter = isAscii ? '[a-zA-Z]' : '\\p{L}';
  const stem = term.slice(0, STEM);
  const variants = swaps(term.slice(0, STEM + 1));
  // Any three letters are one slip away from some word, so there only a swap counts.
  for (let at = 0; stem.length > 3 && at < stem.length; at++) {
    const [before, after] = [stem.slice(0, at), stem.slice(at + 1)];
    variants.push(`${before}${letter}?${after}`, `${before}${letter}${stem.slice(at)}`);
  }
  const start = isAscii ? '\\b' : '(?<!\\p{L})';
  return new RegExp(`${start}(?:${variants.join('|')})${letter}*`, isAscii ? 'g' : 'gu');
}

/** The commonest words of `text` that are near `term`. */
function shortlist(term: string, text: string): string[] {
  const counts = new Map<string, number>();
  let hits = 0;
  for (const [word] of text.matchAll(nearWords(term))) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
    if (++hits === MAX_HITS) break;
  }
  const byCount = [...counts].sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
  return byCount.slice(0, MAX_SHORTLIST).map(([word]) => word);
}

function corrections(term: string, text: string): { word: string; slips: number }[] {
  const words = shortlist(term, text);
  if (words.length === 0) return [];
  const Fuse: typeof FuseClass = require('fuse.js');
  const fuse = new Fuse(words, {
    includeScore: true,
    isCaseSensitive: true,
    ignoreLocation: true,
    ignoreFieldNorm: true,
    shouldSort: false,
    threshold: (term.length < 10 ? 2.5 : 3.5) / term.length,
  });
  const swapped = swaps(term);
  const found = fuse.search(term).map(({ item: word, score = 0 }) => {
    // Fuse counts a swap as two slips, but it is the likeliest slip of all.
    const isSwap = swapped.some((variant) => word.startsWith(variant));
    const slips = isSwap ? 0.5 : Math.round(score * term.length);
    return { word, slips: slips + (word.length === term.length ? 0 : 0.25) };
  });
  return found.sort((a, b) => a.slips - b.slips).slice(0, MAX_RESPELLINGS);
}

/** Only letters are respelt: `v2` and `v3` are different things, not slips. */
function isMisspelt(word: string, text: string): boolean {
  if (word.length < 3 || word.length > MAX_LETTERS) return false;
  // In a case-sensitive search, the wrong case is a mismatch that the user asked for.
  return /^(?:[a-z]+|\p{L}+)$/iu.test(word) && !new RegExp(word, 'i').test(text);
}

/** The likeliest queries that were meant, given the words that `text` holds. */
export function respell(terms: readonly string[], text: string): Respelling[] {
  const words = terms.flatMap((term) => term.split(/(?<=.)[-_.](?=.)/));
  let respellings: Respelling[] = [{ terms: [], slips: 0 }];
  let misspelt = 0;
  for (const typed of words) {
    const isWrong = isMisspelt(typed, text);
    if (isWrong && ++misspelt > MAX_MISSPELT_TERMS) return [];
    const options = isWrong ? corrections(typed, text) : [{ word: typed, slips: 0 }];
    respellings = respellings
      .flatMap((so) =>
        options.map(({ word, slips }) => ({ terms: [...so.terms, word], slips: so.slips + slips })),
      )
      .sort((a, b) => a.slips - b.slips)
      .slice(0, MAX_RESPELLINGS);
    if (respellings.length === 0) break;
  }
  return misspelt > 0 || words.length > terms.length ? respellings : [];
}
