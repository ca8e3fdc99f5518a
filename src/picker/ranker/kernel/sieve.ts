import { FIELD_END, RECORD_END } from '../format';
import { SEARCHED_CHARS } from '../limits';
import { BLOCK, byteAt, hitsInBlock, SPACE } from './bytes';
import { Term } from './query';

/** The records with the first bytes of each term in order. With no query, all. */
export const LIKELY = 1;
/** The lines of raw input that folding may change: with an accent, colours or row options, or overlong. */
export const UNPLAIN = 2;
/** Also those with `<` or `&`. */
export const MARKUP = 4;

/** More letters rule out few more records. */
const SIEVED_BYTES = 10;

const AMPERSAND = 38;
const LESS_THAN = 60;

/** For each byte of the query, and one more, 1 if the record that runs into this block has had it. */
const CARRIES = memory.data(SIEVED_BYTES + 1);

/** The bytes that follow a hit in its record: added to a run of ones, a hit carries to its end. */
function following(hits: u64, ends: u64, slot: i32): u64 {
  const inner = hits & ~ends;
  const carried = (~ends + inner + (load<u8>(CARRIES + slot) as u64)) ^ ~ends ^ inner;
  store<u8>(CARRIES + slot, (~ends & (inner | carried)) >> 63);
  return carried;
}

/**
 * Steps through the records of the wanted kind. It reads a block at a time, a bit for each byte,
 * and takes no branch on the text.
 */
export class Sieve {
  start: i32 = 0;
  end: i32 = 0;
  index: i32 = 0;
  private block: i32;
  /** The block's record ends; those that passed and are yet to be given. */
  private ends: u64 = 0;
  private passed: u64 = 0;
  /** Of the first record to end in the block. */
  private firstStart: i32;
  private firstIndex: i32 = 0;

  constructor(
    private readonly query: Term | null,
    private readonly from: i32,
    private readonly to: i32,
    private readonly terminator: i32,
    private readonly wanted: i32,
  ) {
    this.block = from - BLOCK;
    this.firstStart = from;
    memory.fill(CARRIES, 0, SIEVED_BYTES + 1);
  }

  /** Of the record ends, those that follow the query's letters. */
  private likely(): u64 {
    let passed = this.ends;
    let reached = ~(0 as u64);
    const query = this.query;
    for (let at = 0; query && at < min(SIEVED_BYTES, query.size); at++) {
      const byte = byteAt(query.from + at);
      const bits = query.caseBits(query.from + at);
      if (byte === SPACE) passed &= reached;
      const hits = reached & hitsInBlock(this.block, byte | bits, bits);
      reached = byte === SPACE ? ~(0 as u64) : following(hits, this.ends, at);
    }
    return passed & reached;
  }

  private unplain(): u64 {
    const block = this.block;
    const ends = this.ends;
    let hits =
      hitsInBlock(block, 0xff, 0x7f) |
      hitsInBlock(block, RECORD_END, 0) |
      hitsInBlock(block, FIELD_END, FIELD_END ^ 0x1b); // Or Escape, which is one bit away.
    if (this.wanted & MARKUP)
      hits |= hitsInBlock(block, LESS_THAN, 0) | hitsInBlock(block, AMPERSAND, 0);
    const isLong = block + (ctz(ends) as i32) - this.firstStart > SEARCHED_CHARS;
    return ends & (following(hits, ends, SIEVED_BYTES) | (isLong ? ends ^ (ends - 1) : 0));
  }

  private readBlock(): void {
    if (this.ends !== 0) this.firstStart = this.block + BLOCK - (clz(this.ends) as i32);
    this.firstIndex += popcnt(this.ends) as i32;
    this.block += BLOCK;
    this.ends = hitsInBlock(this.block, this.terminator, 0);
    if (this.to - this.block < BLOCK) {
      // The last record may lack its terminator.
      const past = (1 as u64) << ((this.to - this.block) as u64);
      this.ends = (this.ends & (past - 1)) | (byteAt(this.to - 1) === this.terminator ? 0 : past);
    }
    this.passed = this.wanted & LIKELY ? this.likely() : this.unplain();
  }

  next(): bool {
    while (this.passed === 0) {
      if (this.block + BLOCK > this.to) return false;
      this.readBlock();
    }
    const earlier = this.ends & (this.passed - 1) & ~this.passed;
    this.start = earlier === 0 ? this.firstStart : this.block + BLOCK - (clz(earlier) as i32);
    this.end = this.block + (ctz(this.passed) as i32);
    this.index = this.firstIndex + (popcnt(earlier) as i32);
    this.passed &= this.passed - 1;
    return true;
  }
}
