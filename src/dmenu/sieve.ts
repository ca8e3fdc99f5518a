/** One pass over the raw input that finds the lines, and those worth decoding for a term. */
import { checkLine, MAX_LINE_BYTES, MAX_LINES } from './lines.ts';
import type { DmenuOptions } from './options.ts';

export interface Sieved {
  /** Where each line begins, and then where one more would. */
  starts: Int32Array;
  /** The plain lines that hold the term's first letters in order. */
  likely: number[];
  /** The lines that are not their own searchable text: with accents, row options or markup. */
  special: number[];
}

/** A state below these is the number of the term's letters seen so far in the line. */
const SPECIAL = 30;
const LINE_END = 31;
const MAX_LETTERS = 16;

/** The next state, by state and byte. */
function transitions(term: string, { separator, caseSensitive, markup }: DmenuOptions): Uint8Array {
  const table = new Uint8Array(LINE_END << 8);
  for (let state = 0; state < LINE_END; state++) {
    const row = table.subarray(state << 8, (state + 1) << 8).fill(state);
    const letter = term.charAt(state);
    if (letter && letter < '\x80') {
      row[letter.charCodeAt(0)] = state + 1;
      if (!caseSensitive) row[letter.toUpperCase().charCodeAt(0)] = state + 1;
    }
    row.fill(SPECIAL, 0x80);
    for (const char of markup ? '\0<&' : '\0') row[char.charCodeAt(0)] = SPECIAL;
    row[separator.charCodeAt(0)] = LINE_END;
  }
  return table;
}

/** Runs to the end of the line that begins at `start`, and leaves the state that it reached. */
function readLine(
  bytes: Uint8Array,
  start: number,
  table: Uint8Array,
  reached: Uint8Array,
): number {
  let state = 0;
  let at = start;
  for (; at < bytes.length; at++) {
    const next = table[(state << 8) | (bytes[at] as number)] as number;
    // Most bytes change nothing, and so the next look-up need not wait for this one.
    if (next === state) continue;
    if (next === LINE_END) break;
    state = next;
  }
  reached[0] = state;
  return at;
}

export function sieve(bytes: Uint8Array, term: string, options: DmenuOptions): Sieved {
  const letters = term.slice(0, MAX_LETTERS);
  const table = transitions(letters, options);
  const reached = new Uint8Array(1);
  const starts = new Int32Array(Math.min(bytes.length, MAX_LINES) + 1);
  const likely: number[] = [];
  const special: number[] = [];
  let count = 0;
  for (let start = 0; start < bytes.length; starts[++count] = start) {
    const end = readLine(bytes, start, table, reached);
    if (count >= MAX_LINES || end - start > MAX_LINE_BYTES) checkLine(count, end - start);
    if (reached[0] === letters.length) likely.push(count);
    else if (reached[0] === SPECIAL) special.push(count);
    start = end + 1;
  }
  return { starts: starts.subarray(0, count + 1), likely, special };
}
