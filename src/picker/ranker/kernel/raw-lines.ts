/** The calls that read `-dump`'s input before it is folded. */
import { Answer } from './answer';
import { LIKELY, MARKUP, Sieve, UNPLAIN } from './sieve';

/** For each line, where the next begins, counting from `offset`. */
export function splitLines(_input: i32, from: i32, to: i32, separator: i32, offset: i32): i32 {
  const answer = new Answer(4 * (to - from));
  for (const lines = new Sieve(null, from, to, separator, LIKELY); lines.next(); ) {
    answer.addNumber(offset + lines.end + 1 - from);
  }
  return answer.close();
}

/** The lines, counting from `first`, that are not records as they stand. */
export function linesToFold(
  _input: i32,
  from: i32,
  to: i32,
  separator: i32,
  hasMarkup: bool,
  first: i32,
): i32 {
  const answer = new Answer(4 * (to - from));
  const wanted = hasMarkup ? UNPLAIN | MARKUP : UNPLAIN;
  for (const lines = new Sieve(null, from, to, separator, wanted); lines.next(); ) {
    answer.addNumber(first + lines.index);
  }
  return answer.close();
}
