/** Entries in flat arrays, which are read many times faster than strings spread over the heap. */
import { endOfLead } from './abbreviation.ts';
import { type Entry, textOf } from './entry.ts';
import { POINTS, scatteredPoints } from './points.ts';
import { startsPart } from './word-starts.ts';

/** Stands for any character beyond ASCII. */
const FOREIGN = 128;

/** Each entry has these numbers in `facts`. */
const LETTERS = 0;
const LEADS = 1;
const START = 2;
const HEAD_END = 3;
const END = 4;
const STRIDE = 5;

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
  const end = endOfLead(entry);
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
  facts[row + HEAD_END] = start + entry.head;
  facts[row + END] = start + text.length;
  sketches.bytes = bytes;
  sketches.facts = facts;
}

/** Writes those of `among` that have every letter of `text`, and perhaps a few more, into `found`. */
export function keepWithLetters(
  { facts }: Sketches,
  among: Int32Array,
  text: string,
  found: Int32Array,
): number {
  const wanted = letterMask(text);
  let count = 0;
  for (let at = 0; at < among.length; at++) {
    const index = among[at] as number;
    // Without a branch, which would be guessed wrong half the time.
    found[count] = index;
    count += +(((facts[index * STRIDE + LETTERS] as number) & wanted) === wanted);
  }
  return count;
}

function holdsAt(bytes: Uint8Array, at: number, term: Uint8Array): boolean {
  let same = 0;
  while (same < term.length && bytes[at + same] === term[same]) same++;
  return same === term.length;
}

/** Whether the entry begins with an ASCII term, or has no bytes to judge it by. */
export function mayBeginWith({ bytes, facts }: Sketches, index: number, term: Uint8Array): boolean {
  const start = facts[index * STRIDE + START] as number;
  return start === facts[index * STRIDE + END] || holdsAt(bytes, start, term);
}

/** The offset just past the first place where an ASCII term's letters lie in order, or -1. */
function endInOrder(bytes: Uint8Array, start: number, last: number, term: Uint8Array): number {
  let end = start;
  for (let letter = 0; letter < term.length; letter++, end++) {
    const code = term[letter];
    while (end < last && bytes[end] !== code) end++;
  }
  return end > last ? -1 : end;
}

/** Moves the entries that hold the term's letters in order to the front, and gives their number. */
export function keepInOrder(
  { bytes, facts }: Sketches,
  indexes: Int32Array,
  term: Uint8Array,
): number {
  let count = 0;
  for (let at = 0; at < indexes.length; at++) {
    const index = indexes[at] as number;
    const row = index * STRIDE;
    indexes[count] = index;
    count += +(
      endInOrder(bytes, facts[row + START] as number, facts[row + END] as number, term) >= 0
    );
  }
  return count;
}

/** No less than `termPoints` gives an ASCII term that is not a prefix, and 0 exactly when it does. */
export function mostPoints({ bytes, facts }: Sketches, index: number, term: Uint8Array): number {
  const row = index * STRIDE;
  const last = facts[row + END] as number;
  const end = endInOrder(bytes, facts[row + START] as number, last, term);
  if (end < 0) return 0;
  const initial = term[0] as number;
  for (let at = end - term.length; at + term.length <= last; at++) {
    if (bytes[at] === initial && holdsAt(bytes, at, term)) return POINTS.word;
  }
  const mayLead = (facts[row + LEADS] as number) & bitOf(initial);
  if (mayLead && end <= (facts[row + HEAD_END] as number)) return POINTS.acronym;
  let start = end;
  for (let letter = term.length - 1; letter >= 0; letter--) {
    do start--;
    while (bytes[start] !== term[letter]);
  }
  return scatteredPoints(end - start - term.length);
}
