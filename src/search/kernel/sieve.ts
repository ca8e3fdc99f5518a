import { BLOCK, byteAt, CASE_BIT, hitsInBlock, SPACE } from './bytes';

/** More letters rule out few more records. */
const SIEVED_BYTES = 10;

/** For each byte of the query, 1 if the record that runs into this block has come that far. */
const CARRIES = memory.data(SIEVED_BYTES);

/**
 * Steps through the records that may match: those with the first bytes of each term in order,
 * in any case. It reads a block at a time, a bit for each byte, with no branch on the text.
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

  /** The query lies just before the records, and if it is empty they all pass. */
  constructor(
    private readonly query: i32,
    private readonly from: i32,
    private readonly to: i32,
    private readonly terminator: i32,
  ) {
    this.block = from - BLOCK;
    this.firstStart = from;
    memory.fill(CARRIES, 0, SIEVED_BYTES);
  }

  private readBlock(): void {
    if (this.ends !== 0) this.firstStart = this.block + BLOCK - (clz(this.ends) as i32);
    this.firstIndex += popcnt(this.ends) as i32;
    const block = this.block + BLOCK;
    let ends = hitsInBlock(block, this.terminator, 0);
    if (this.to - block < BLOCK) {
      const past = (1 as u64) << ((this.to - block) as u64);
      ends = (ends & (past - 1)) | (byteAt(this.to - 1) === this.terminator ? 0 : past);
    }
    let passed = ends;
    let reached = ~(0 as u64);
    for (let at = 0; at < min(SIEVED_BYTES, this.from - this.query); at++) {
      const byte = byteAt(this.query + at);
      if (byte === SPACE) {
        passed &= reached;
        reached = ~(0 as u64);
        continue;
      }
      // Added to a record's run of ones, a hit carries on to the record's end and no further.
      const hits = reached & ~ends & hitsInBlock(block, byte | CASE_BIT, CASE_BIT);
      reached = (~ends + hits + (load<u8>(CARRIES + at) as u64)) ^ ~ends ^ hits;
      store<u8>(CARRIES + at, (~ends & (hits | reached)) >> 63);
    }
    this.block = block;
    this.ends = ends;
    this.passed = passed & reached;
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
