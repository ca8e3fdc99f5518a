import fc from 'fast-check';

/** Few letters, so that every kind of match, near miss and tie turns up often. */
const PIECES = [
  ...'aabbccs',
  'ab',
  'abc',
  'cab',
  'abcab',
  'A',
  'B',
  '1',
  ' ',
  ' ',
  '-',
  ' - ',
  '+',
];
const RARE = [...'éßфФиИєσΣ', '🔥', '\u0301', '\t', ': ', '_', '/', '.', '\x1f', ' — '];

const piece = fc.oneof(
  { arbitrary: fc.constantFrom(...PIECES), weight: 15 },
  fc.constantFrom(...RARE),
);

export const text = fc.array(piece, { maxLength: 12 }).map((parts) => parts.join(''));
export const query = fc.array(piece, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
