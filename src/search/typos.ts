import type FuseClass from 'fuse.js';

/** The shortlist is of words within one slip of the term's first letters; Fuse judges the rest. */
const STEM = 6;
const MAX_SHORTLIST = 64;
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
  const start = `(?<!${letter})`;
  return new RegExp(`${start}(?:${variants.join('|')})${letter}*`, isAscii ? 'g' : 'gu');
}

/** The words of `texts` that are near `term`, those most like it in length first. */
function shortlist(term: string, texts: readonly string[]): string[] {
  const excess = (word: string): number => Math.abs(word.length - term.length);
  const near = nearWords(term);
  const words = [...new Set(texts.flatMap((text) => text.match(near) ?? []))];
  return words.sort((a, b) => excess(a) - excess(b) || (a < b ? -1 : 1)).slice(0, MAX_SHORTLIST);
}

/** Ranking is synchronous, so this is no `import()`. A bundler may wrap the class as a module. */
function loadFuse(): typeof FuseClass {
  const loaded: typeof FuseClass | { default: typeof FuseClass } = require('fuse.js');
  return 'default' in loaded ? loaded.default : loaded;
}

function corrections(term: string, texts: readonly string[]): { word: string; slips: number }[] {
  const words = shortlist(term, texts);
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
  return close.filter(({ word }, at) => close.findIndex((b) => word.startsWith(b.word)) === at);
}

/** Only letters are respelt: `v2` and `v3` are different things, not slips. */
function isMisspelt(word: string, texts: readonly string[]): boolean {
  if (word.length < 3 || word.length > MAX_LETTERS) return false;
  if (!/^[a-z]+$/i.test(word) && !/^\p{L}+$/u.test(word)) return false;
  // In a case-sensitive search, the wrong case is a mismatch that the user asked for.
  const anyCase = new RegExp(word, 'i');
  return !texts.some((text) => anyCase.test(text));
}

/** The likeliest queries that were meant, given the words that `texts` hold. */
export function respell(terms: readonly string[], texts: readonly string[]): Respelling[] {
  const words = terms.flatMap((term) => term.split(/(?<=.)[-_.](?=.)/));
  let respellings: Respelling[] = [{ terms: [], slips: 0 }];
  let misspelt = 0;
  for (const typed of words) {
    const isWrong = isMisspelt(typed, texts);
    if (isWrong && ++misspelt > MAX_MISSPELT_TERMS) return [];
    const options = isWrong ? corrections(typed, texts) : [{ word: typed, slips: 0 }];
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
