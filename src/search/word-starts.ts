const SEPARATOR = 0;
const LOWER = 1;
const UPPER = 2;
const DIGIT = 3;

function kindOf(code: number): number {
  if (code >= 97 && code <= 122) return LOWER;
  if (code >= 65 && code <= 90) return UPPER;
  if (code >= 48 && code <= 57) return DIGIT;
  if (code < 0xc0) return SEPARATOR;
  const isPunctuation = (code >= 0x2000 && code < 0x2c00) || (code >= 0x3000 && code < 0x3040);
  // Surrogates are nearly always emoji, and the private area holds the glyphs of icon fonts.
  const isPicture = code >= 0xd800 && code < 0xf900;
  return isPunctuation || isPicture ? SEPARATOR : LOWER;
}

function kindAt(cased: string, at: number): number {
  return at >= 0 && at < cased.length ? kindOf(cased.charCodeAt(at)) : SEPARATOR;
}

/** Whether there is a letter or a digit at this offset. */
export function inWord(cased: string, at: number): boolean {
  return kindAt(cased, at) !== SEPARATOR;
}

/** Whether a word, or a part of one, begins here: `open-|term`, `Git|Hub`, `XML|Parser`, `mp|3`. */
export function startsPart(cased: string, at: number): boolean {
  const before = kindAt(cased, at - 1);
  const kind = kindAt(cased, at);
  if (kind === before) return kind === UPPER ? kindAt(cased, at + 1) === LOWER : kind === SEPARATOR;
  return !(before === UPPER && kind === LOWER);
}

/** The offset of the first letter or digit from `at` on, or the text's length. */
export function skipSeparators(cased: string, at: number): number {
  let next = at;
  while (next < cased.length && !inWord(cased, next)) next++;
  return next;
}

/** The offset just past the word that `at` is in. */
export function skipWord(cased: string, at: number): number {
  let next = at;
  while (inWord(cased, next)) next++;
  return next;
}
