import { byteAt, continuesLetter, isSmall, isWithin, widthAt } from './bytes';
import { isCapital } from './cases';
import { Field } from './field';

const SEPARATOR = 0;
const LOWER = 1;
const UPPER = 2;
const DIGIT = 3;

/** The kind of the character beyond ASCII that this byte is part of. */
function foreignKind(at: i32): i32 {
  let lead = at;
  while (continuesLetter(lead)) lead--;
  const width = widthAt(lead);
  let code = byteAt(lead) & (0x7f >> width);
  for (let offset = 1; offset < width; offset++)
    code = (code << 6) | (byteAt(lead + offset) & 0x3f);
  const isPunctuation =
    code < 0xc0 || (code >= 0x2000 && code < 0x2c00) || (code >= 0x3000 && code < 0x3040);
  // The private area holds the glyphs of icon fonts, and the higher planes mostly emoji.
  const isPicture = (code >= 0xe000 && code < 0xf900) || code > 0xffff;
  if (isPunctuation || isPicture) return SEPARATOR;
  return isCapital(code) ? UPPER : LOWER;
}

function asciiKind(byte: i32): i32 {
  if (isSmall(byte)) return LOWER;
  if (isWithin(byte, 65, 26)) return UPPER;
  return isWithin(byte, 48, 10) ? DIGIT : SEPARATOR;
}

/** A table, as a branch on the text is often guessed wrong. */
const ASCII_KINDS = memory.data(0x80);
for (let byte = 0; byte < 0x80; byte++) store<u8>(ASCII_KINDS + byte, asciiKind(byte));

function kindAt(field: Field, at: i32): i32 {
  if (at >= field.to || field.from > at) return SEPARATOR;
  const byte = byteAt(at);
  return byte < 0x80 ? load<u8>(ASCII_KINDS + byte) : foreignKind(at);
}

/** Whether there is a letter or a digit here. */
export function inWord(field: Field, at: i32): bool {
  return kindAt(field, at) !== SEPARATOR;
}

/** Whether a word, or a part of one, begins here: `open-|term`, `Git|Hub`, `XML|Parser`, `mp|3`. */
export function startsPart(field: Field, at: i32): bool {
  const before = kindAt(field, at - 1);
  const kind = kindAt(field, at);
  if (kind === before)
    return kind === UPPER ? kindAt(field, at + widthAt(at)) === LOWER : kind === SEPARATOR;
  return !(before === UPPER && kind === LOWER);
}

/** The first letter or digit from `at` on, or the field's end. */
export function skipSeparators(field: Field, at: i32): i32 {
  let next = at;
  while (next < field.to && !inWord(field, next)) next++;
  return next;
}

/** Just past the word that `at` is in. */
export function skipWord(field: Field, at: i32): i32 {
  let next = at;
  while (inWord(field, next)) next++;
  return next;
}
