import { FIELD_END, RECORD_END } from '../format';
import { BLOCK, hitsInBlock } from './bytes';

const AMPERSAND = 38;
const LESS_THAN = 60;

/** The first byte of raw input that shows an accent, a row option or markup; or `to`. */
export function findUnplain(from: i32, to: i32, separator: i32, hasMarkup: bool): i32 {
  for (let at = from; at < to; at += BLOCK) {
    let hits =
      hitsInBlock(at, 0xff, 0x7f) | hitsInBlock(at, RECORD_END, 0) | hitsInBlock(at, FIELD_END, 0);
    if (hasMarkup) hits |= hitsInBlock(at, LESS_THAN, 0) | hitsInBlock(at, AMPERSAND, 0);
    if (hits !== 0) hits &= ~hitsInBlock(at, separator, 0);
    if (hits !== 0) return min(to, at + (ctz(hits) as i32));
  }
  return to;
}
