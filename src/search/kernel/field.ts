import { byteAt, SPACE } from './bytes';
import { skipSeparators } from './word-starts';

const TAB = 9;
const COLON = 58;
const HYPHEN = 45;
const BAR = 124;
/** `– ` and `— `, as their four bytes are loaded. */
const EN_DASH_AND_SPACE = 0x209380e2;
const EM_DASH_AND_SPACE = 0x209480e2;

function isSpace(byte: i32): bool {
  return byte === SPACE || (byte >= TAB && byte <= 13);
}

/** Whether a tab, two spaces, `: `, or a spaced dash or bar begins here. */
function endsHead(at: i32, to: i32): bool {
  const byte = byteAt(at);
  if (byte !== SPACE)
    return byte === TAB || (byte === COLON && at + 1 < to && byteAt(at + 1) === SPACE);
  // A field does not end with a space.
  const next = byteAt(at + 1);
  if (next === HYPHEN || next === BAR) return at + 2 < to && byteAt(at + 2) === SPACE;
  const four = load<i32>(at + 1);
  return (
    next === SPACE || (at + 4 < to && (four === EN_DASH_AND_SPACE || four === EM_DASH_AND_SPACE))
  );
}

/** One piece of a record's text. Nothing is freed in a scan, so one object serves many in turn. */
export class Field {
  from: i32 = 0;
  to: i32 = 0;
  /** Where the first word begins, after any icon or bullet. */
  start: i32 = 0;
  private knownHead: i32 = -1;

  moveTo(from: i32, to: i32): void {
    let end = to;
    while (end > from && isSpace(byteAt(end - 1))) end--;
    this.from = from;
    this.to = end;
    this.start = skipSeparators(this, from);
    this.knownHead = -1;
  }

  /** The end of the `name` in a line such as `name - what it is`; else of the whole text. */
  get head(): i32 {
    if (this.knownHead < 0) {
      let at = this.start;
      while (at < this.to && !endsHead(at, this.to)) at++;
      this.knownHead = at;
    }
    return this.knownHead;
  }
}
