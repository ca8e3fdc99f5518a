/** Entries in flat arrays, which are read many times faster than strings spread over the heap. */
import { endOfWords } from './abbreviation.ts';
import { type Entry, textOf } from './entry.ts';
import { LEADING_WORDS } from './term.ts';
import { startsPart } from './word-starts.ts';

/** Stands for any character beyond ASCII. */
const FOREIGN = 128;

/** Each entry has these numbers in `facts`. */
const LETTERS = 0;
const LEADS = 1;
const START = 2;
const END = 3;
const STRIDE = 4;

export interface Sketches {
  count: number;
  /** The text of every plain line that begins with a word, a byte for each character. */
  bytes: Uint8Array;
  facts: Int32Array;
}

/** One bit for each Latin letter, four shared by the other ASCII characters, one for the rest. */
function bitOf(code: number): number {
  if (code >= FOREIGN) return 1 << 30;
  const letter = (code | 32) - 97;
  return 1 << (letter >= 0 && letter < 26 ? letter : 26 + (code & 3));
}

function letterMask(text: string): number {
  let mask = 0;
  for (let at = 0; at < text.length; at++) mask |= bitOf(text.charCodeAt(at));
  return mask;
}

/** The letters that an abbreviation of the entry's head can begin with. */
function leadMask(entry: Entry): number {
  const end = Math.min(entry.head, endOfWords(entry, LEADING_WORDS));
  let mask = 0;
  for (let at = 0; at < end; at++) {
    if (startsPart(entry.cased, at)) mask |= bitOf(entry.text.charCodeAt(at));
  }
  return mask;
}

function withRoom<T extends Uint8Array | Int32Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const grown = new (array.constructor as new (length: number) => T)(length * 2);
  grown.set(array);
  return grown;
}

export function createSketches(): Sketches {
  return { count: 0, bytes: new Uint8Array(0), facts: new Int32Array(0) };
}

export function addSketch(sketches: Sketches, entry: Entry): void {
  const row = sketches.count++ * STRIDE;
  const start = sketches.facts[row - STRIDE + END] ?? 0;
  const text = entry.more || entry.start > 0 ? '' : entry.text;
  const bytes = withRoom(sketches.bytes, start + text.length);
  const facts = withRoom(sketches.facts, row + STRIDE);
  let letters = text ? 0 : letterMask(textOf(entry));
  for (let at = 0; at < text.length; at++) {
    const code = Math.min(text.charCodeAt(at), FOREIGN);
    bytes[start + at] = code;
    letters |= bitOf(code);
  }
  facts[row + LETTERS] = letters;
  facts[row + LEADS] = leadMask(entry);
  facts[row + START] = start;
  facts[row + END] = start + text.length;
  sketches.bytes = bytes;
  sketches.facts = facts;
}

/** An ASCII term, to be looked for in sketches. */
export function toBytes(term: string): Uint8Array {
  return Uint8Array.from(term, (char) => char.charCodeAt(0));
}

/** The entries that have every letter of `text`, and perhaps a few more. */
export function withLetters({ count, facts }: Sketches, text: string): Int32Array {
  const wanted = letterMask(text);
  const found = new Int32Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) {
    if (((facts[index * STRIDE + LETTERS] as number) & wanted) === wanted) found[length++] = index;
  }
  return found.subarray(0, length);
}

/** Whether the entry has no bytes to judge it by, or begins with this one. */
export function mayBeginWith({ bytes, facts }: Sketches, index: number, code: number): boolean {
  const start = facts[index * STRIDE + START] as number;
  return start === facts[index * STRIDE + END] || bytes[start] === code;
}

export function hasInOrder({ bytes, facts }: Sketches, index: number, term: Uint8Array): boolean {
  const end = facts[index * STRIDE + END] as number;
  let at = facts[index * STRIDE + START] as number;
  for (let letter = 0; letter < term.length; letter++, at++) {
    const code = term[letter];
    while (at < end && bytes[at] !== code) at++;
    if (at >= end) return false;
  }
  return true;
}

/** Whether the term is there unbroken, or could abbreviate the entry's head. */
export function mayMatchWell({ bytes, facts }: Sketches, index: number, term: Uint8Array): boolean {
  const initial = term[0] as number;
  if ((facts[index * STRIDE + LEADS] as number) & bitOf(initial)) return true;
  const last = (facts[index * STRIDE + END] as number) - term.length;
  for (let at = facts[index * STRIDE + START] as number; at <= last; at++) {
    if (bytes[at] !== initial) continue;
    let same = 1;
    while (same < term.length && bytes[at + same] === term[same]) same++;
    if (same === term.length) return true;
  }
  return false;
}
