/**
 * The ranker's inner loops, in AssemblyScript. Each call is on its own: `reserve` takes its input,
 * a query followed by a text, and the call gives the address of its `Answer`.
 */
import { MATCH_SIZE } from '../format';
import { Answer } from './answer';
import { BLOCK, byteAt, SPACE } from './bytes';
import { Entry } from './entry';
import { Field } from './field';
import { markLetters } from './marks';
import { Query, Term } from './query';
import { entryPoints, tieBreak } from './score';
import { LIKELY, Sieve } from './sieve';
import { termPoints } from './term';

export { linesToFold, splitLines } from './raw-lines';

/** Frees all that the last call used. */
export function reserve(size: i32): i32 {
  heap.reset();
  return heap.alloc(size + BLOCK) as i32;
}

/** The matches among records that count from `first`. Below `floor` they are only listed. */
export function rank(
  input: i32,
  from: i32,
  to: i32,
  ignoresCase: bool,
  terminator: i32,
  first: i32,
  count: i32,
  floor: i32,
): i32 {
  const query = new Query(input, from, ignoresCase);
  const entry = new Entry();
  const answer = new Answer(4 * MATCH_SIZE * count);
  for (const records = new Sieve(query.whole, from, to, terminator, LIKELY); records.next(); ) {
    entry.moveTo(records.start, records.end);
    const points = entryPoints(entry, query, floor);
    if (points === 0) continue;
    answer.addNumber(first + records.index);
    answer.addNumber(points);
    answer.addNumber(points < floor ? 0 : tieBreak(entry.title, query));
  }
  return answer.close();
}

/** The unspaced stretches of the records that hold a term in any case, with a space after each. */
export function wordsHolding(input: i32, from: i32, to: i32, terminator: i32): i32 {
  const term = new Term(input, from, true);
  const answer = new Answer(to - from + 1);
  for (let at = term.find(from, to); at >= 0; ) {
    let start = at;
    let end = at;
    while (start > from && byteAt(start - 1) > SPACE && byteAt(start - 1) !== terminator) start--;
    while (end < to && byteAt(end) > SPACE && byteAt(end) !== terminator) end++;
    if (end >= at + term.size) {
      answer.addText(start, end);
      answer.addByte(SPACE);
    }
    at = term.find(end + 1, to);
  }
  return answer.close();
}

/** A term's points in a title, and then the offset of each of the letters that earn them. */
export function mark(input: i32, from: i32, to: i32, ignoresCase: bool): i32 {
  const term = new Term(input, from, ignoresCase);
  const field = new Field();
  field.moveTo(from, to);
  const points = termPoints(field, term, 0);
  const answer = new Answer(4 * (1 + term.letters));
  answer.addNumber(points);
  if (points > 0) markLetters(field, term, points, answer);
  return answer.close();
}
