/** Finds the few words that a misspelt term could be, so that Fuse never sees the whole list. */

/** Folded texts that together hold every word that could be near the term. */
export type WordsFor = (term: string) => readonly string[];

/** A plain word may have one slip in its first letters, and any more that Fuse allows after. */
const STEM = 6;
const MAX_SHORTLIST = 64;

/** A name with digits or punctuation, such as `python3-numpy`. Its parts are often no words. */
export function isCompound(term: string): boolean {
  return /[^a-zA-Z\x80-\uffff]/.test(term);
}

export function literal(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

/** The word with each pair of neighbours swapped in turn. */
export function swaps(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
}

/** A pattern for `chars` with one slip, nested so that a common beginning is compared once. */
function oneSlip([first, ...rest]: string[], any: string | undefined): string {
  if (first === undefined) return '';
  const [second, ...others] = rest;
  const slips = second === undefined ? [] : [[second, first, ...others].join('')];
  // Nothing replaces a digit: `v2` and `v3` are different things.
  if (any && !/\d/.test(first)) slips.push(`${any}?${rest.join('')}`, any + first + rest.join(''));
  return `(?:${[first + oneSlip(rest, any), ...slips].join('|')})`;
}

/** Matches words that begin as `term` does, but for a swapped, wrong, extra or missing letter. */
function nearWords(term: string): RegExp {
  const isAscii = /^[\0-\x7f]*$/.test(term);
  const letter = isAscii ? '[a-zA-Z]' : '\\p{L}';
  const chars = Array.from(term, literal);
  // Any three letters are one slip away from some word, so there only a swap counts.
  const any = isCompound(term) ? `(?:${letter}|[-_.])` : letter;
  const near = oneSlip(
    isCompound(term) ? chars : chars.slice(0, STEM),
    chars.length > 3 ? any : undefined,
  );
  return new RegExp(`(?<!${letter})${near}${letter}*`, isAscii ? 'g' : 'gu');
}

/** The words of `texts` that are near `term`, those most like it in length first. */
export function shortlist(term: string, texts: readonly string[]): string[] {
  const near = nearWords(term);
  const excess = (word: string): number => Math.abs(word.length - term.length);
  const words = [...new Set(texts.flatMap((text) => text.match(near) ?? []))];
  return words.sort((a, b) => excess(a) - excess(b) || (a < b ? -1 : 1)).slice(0, MAX_SHORTLIST);
}
