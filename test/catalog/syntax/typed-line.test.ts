import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTyped, splitTyped } from '../../../src/catalog/syntax/typed-line.ts';

const field = (key, more = {}) => ({ key, name: key, kind: 'flag', type: 'string', ...more });
const fields = [
  field('who', { kind: 'arg' }),
  field('loud', { type: 'boolean', short: 'l' }),
  field('from'),
];

test.each([
  ["O'Brien -l", ["O'Brien", '-l']],
  ['-l "Ada Lovelace', ['-l', 'Ada Lovelace']],
  [`"a b" --from='c d`, ['a b', '--from=c d']],
  [`5" O'Brien`, ['5"', "O'Brien"]],
])('the unclosed quote in %s', (line, words) => {
  expect(splitTyped(line)).toEqual({ words, mistake: expect.stringContaining('never closed') });
});

test('any line splits', () => {
  const line = fc.string({ unit: fc.constantFrom(...`a ='"\\`) });
  fc.assert(
    fc.property(line, (typed) => void splitTyped(typed)),
    { seed: 3, numRuns: 5000 },
  );
});

test.each([
  ['--nope Ada -l', "unknown option '--nope'"],
  ['Ada -lx', "unknown option '-x' in '-lx'"],
  ['Ada Lovelace -l', "unexpected argument 'Lovelace'"],
  ['Ada -l --from', '--from needs a value'],
])('%s keeps the rest, and says: %s', (line, mistake) => {
  expect(parseTyped({ fields }, line.split(' '))).toEqual({
    given: { who: 'Ada', loud: true },
    shared: {},
    mistake: expect.stringContaining(mistake),
  });
});

test('a stray word that may be a secret is not repeated', () => {
  const { mistake } = parseTyped({ fields: [field('token', { secret: true })] }, ['hunter2']);
  expect(mistake).toBe('unexpected argument: expected none');
});
