/** Capitals. A record has only those of one or two bytes, as folding takes away the others. */
import { casemap } from 'util/casemap';
import { CASED_BELOW } from '../format';
import { byteAt, CASE_BIT, isSmall, isWithin } from './bytes';

/** By code, the capital of each small letter and 1 for each capital. Zero for all else. */
const CAPITALS = memory.data(2 * CASED_BELOW, 2);
for (let code = 0xc0; code < CASED_BELOW; code++) {
  const capital = casemap(code, 1);
  if (capital === code || !isWithin(capital, 0xc0, CASED_BELOW - 0xc0)) continue;
  store<u16>(CAPITALS + 2 * code, capital);
  store<u16>(CAPITALS + 2 * capital, 1);
}

function capitalOf(code: i32): i32 {
  return code < CASED_BELOW ? load<u16>(CAPITALS + 2 * code) : 0;
}

/** For a character beyond ASCII. */
export function isCapital(code: i32): bool {
  return capitalOf(code) === 1;
}

/** Copies a range with capitals for its small letters. Gives how far on in memory the copy lies. */
export function copyInCapitals(from: i32, to: i32): i32 {
  const shift = (heap.alloc(to - from + 1) as i32) - from;
  memory.copy(from + shift, from, to - from);
  for (let at = from; at < to; at++) {
    const byte = byteAt(at);
    if (isSmall(byte)) store<u8>(at + shift, byte ^ CASE_BIT);
    if (!isWithin(byte, 0xc0, 0x20)) continue;
    const capital = capitalOf(((byte & 0x1f) << 6) | (byteAt(at + 1) & 0x3f));
    if (capital <= 1) continue;
    store<u8>(at + shift, 0xc0 | (capital >> 6));
    store<u8>(at + shift + 1, 0x80 | (capital & 0x3f));
  }
  return shift;
}
