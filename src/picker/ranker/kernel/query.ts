import {
  byteAt,
  continuesLetter,
  findByte,
  hitsIn,
  SPACE,
  smallIn,
  VECTOR,
  widthAt,
} from './bytes';
import { copyInCapitals } from './cases';

/** One word of a query. A letter of it is named by its address. */
export class Term {
  readonly size: i32;
  /** How far on each letter's other form lies. It is the letter itself where it has only one. */
  private readonly other: i32;
  letters: i32 = 0;
  next: Term | null = null;

  /** Where case is ignored, a small letter matches its capital too. A capital matches only itself. */
  constructor(
    readonly from: i32,
    readonly to: i32,
    ignoresCase: bool,
  ) {
    this.size = to - from;
    this.other = ignoresCase ? copyInCapitals(from, to) : 0;
    for (let at = from; at < to; at++) if (!continuesLetter(at)) this.letters++;
  }

  /** The bits in which this byte of the term differs between a letter's two forms. */
  caseBits(own: i32): i32 {
    return byteAt(own) ^ byteAt(own + this.other);
  }

  private pieceIsAt(piece: i32, size: i32, at: i32): bool {
    for (let offset = 0; offset < size; offset++) {
      const own = piece + offset;
      // A letter's first byte is taken with its second, so that both are of one form.
      const bits = byteAt(own) < 0xc0 ? 0xff : 0xffff;
      const found: i32 = load<u16>(at + offset);
      if ((found ^ load<u16>(own)) & bits && (found ^ load<u16>(own + this.other)) & bits)
        return false;
    }
    return true;
  }

  private findPiece(piece: i32, size: i32, from: i32, to: i32, skipsInner: bool): i32 {
    const firstBits = this.caseBits(piece);
    const lastBits = this.caseBits(piece + size - 1);
    const first = byteAt(piece) | firstBits;
    const last = byteAt(piece + size - 1) | lastBits;
    for (let at = from; at + size <= to; at += VECTOR) {
      // Few places have both the first byte and the last.
      let hits = hitsIn(at, first, firstBits);
      hits &= hitsIn(at + size - 1, last, lastBits);
      // What lies before the range may be no part of the text.
      if (skipsInner) hits &= ~(smallIn(at - 1) & smallIn(at)) | i32(at === from);
      for (; hits !== 0; hits &= hits - 1) {
        const place = at + ctz(hits);
        if (place + size <= to && this.pieceIsAt(piece, size, place)) return place;
      }
    }
    return -1;
  }

  letterIsAt(letter: i32, at: i32): bool {
    const first = byteAt(letter);
    if (byteAt(at) !== first && byteAt(at) !== byteAt(letter + this.other)) return false;
    return first < 0x80 || this.pieceIsAt(letter, widthAt(letter), at);
  }

  /** Whether the whole term lies at `at`, and ends by `to`. */
  isAt(at: i32, to: i32): bool {
    return at + this.size <= to && this.pieceIsAt(this.from, this.size, at);
  }

  /** The letter's first place in a range, or -1. */
  findLetter(letter: i32, from: i32, to: i32): i32 {
    const first = byteAt(letter);
    if (first >= 0x80) return this.findPiece(letter, widthAt(letter), from, to, false);
    const at = findByte(from, to, first, this.caseBits(letter));
    return at < to ? at : -1;
  }

  /** The whole term's first place in a range, or -1. */
  find(from: i32, to: i32): i32 {
    return this.findPiece(this.from, this.size, from, to, false);
  }

  /** As `find`, but passes over the places that are plainly inside a word. */
  findOuter(from: i32, to: i32): i32 {
    return this.findPiece(this.from, this.size, from, to, true);
  }

  /** The same for the first letter alone. */
  findInitial(from: i32, to: i32): i32 {
    return this.findPiece(this.from, widthAt(this.from), from, to, true);
  }

  /** Just past the first place in a range where the letters lie in order, or -1. */
  endInOrder(from: i32, to: i32): i32 {
    let end = from;
    for (let letter = this.from; letter < this.to; letter += widthAt(letter)) {
      const at = this.findLetter(letter, end, to);
      if (at < 0) return -1;
      end = at + widthAt(letter);
    }
    return end;
  }

  /** Going back from that end finds the shortest stretch that holds the letters. */
  startInOrder(end: i32): i32 {
    let start = end;
    for (let letter = this.to - 1; letter >= this.from; letter--) {
      if (continuesLetter(letter)) continue;
      do start--;
      while (!this.letterIsAt(letter, start));
    }
    return start;
  }
}

export class Query {
  /** All the terms, with a space between each two. */
  readonly whole: Term;
  /** The first in the chain of terms. */
  readonly first: Term;
  /** The first term again, in its very case. */
  readonly cased: Term;
  count: i32 = 1;

  constructor(from: i32, to: i32, ignoresCase: bool) {
    let last = new Term(from, findByte(from, to, SPACE), ignoresCase);
    this.whole = new Term(from, to, ignoresCase);
    this.first = last;
    this.cased = new Term(from, last.to, false);
    for (; last.to < to; this.count++) {
      const term = new Term(last.to + 1, findByte(last.to + 1, to, SPACE), ignoresCase);
      last.next = term;
      last = term;
    }
  }
}
