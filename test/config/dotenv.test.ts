import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDotenv } from '../../src/config/dotenv.ts';

const read = (text, outer = {}) => parseDotenv(text, '.env', outer);
const SEEDED = { seed: 5, numRuns: 500 };

test.each([
  ['A=1', '1'],
  ['  export   A  =  one two  \n', 'one two'],
  ['A=', ''],
  ['A=""', ''],
  ['A= # nothing', ''],
  ['A=#fff', '#fff'],
  ['A=x#y # comment', 'x#y'],
  ["# it's a comment\n\nA=it's", "it's"],
  ['A="x # y" # "z"', 'x # y'],
  ["A='\\n ${B} \"'", '\\n ${B} "'],
  ['A="one\n  B=two\n"', 'one\n  B=two\n'],
  ["A='one\ntwo'", 'one\ntwo'],
  ['A="\\t\\n\\"\\\\n"', '\t\n"\\n'],
  ['A="caf\\u00e9 \\ud83d\\ude00"', 'café 😀'],
  ['A="\\d+"', '\\d+'],
  ['A="one \\\ntwo"', 'one two'],
  ['A=C:\\new', 'C:\\new'],
  ['A=pa$$word$B', 'pa$$word$B'],
  ['A=a=b', 'a=b'],
  ['B=1\nA=${B}/"${B}"', '1/"1"'],
  ['A=1\nA="${A}2"', '12'],
  ['B=\'${C}\\n\'\nA="${B}"', '${C}\\n'],
  ['A="\\${B}"', '${B}'],
  ['OUTER=mine\nA=${OUTER}', 'outer'],
  ['B=\nA=${B:-x}${B-y}${C-z}', 'xz'],
  ['export=1\nA=${export}', '1'],
])('%j gives %j', (text, value) => {
  const { variables, warnings } = read(text, { OUTER: 'outer' });
  expect([variables.A, warnings]).toEqual([value, []]);
});

test.each([
  ['A=1\nhunter2\n', '.env:2: expected NAME=value'],
  ['A="x\ny"\nB: 1', '.env:3: expected NAME=value'],
  ['\nA="hunter2\nB=1', '.env:2: the quote that opens A is never closed'],
  ['A="one\nB="two"', '.env:1: text follows the closing quote of A'],
  ['A=“x”', '.env:1: A starts with a curly quote'],
  ['A="\\u12"', '.env:1: A has a bad \\u escape'],
  ['A=${B', '.env:1: A has a ${…} that hub cannot read'],
  ['A=${B:-${C}}', '.env:1: A has a ${…} that hub cannot read'],
  [`A=x\n${'A=${A}${A}\n'.repeat(60)}`, '.env:18: A is over 128000 characters long'],
])('refuses %#', (text, message) => {
  expect(() => read(text)).toThrow(expect.objectContaining({ kind: 'file', message }));
});

test('warns of a reference to nothing', () => {
  expect(read('\nA=x${constructor}')).toEqual({
    variables: { A: 'x' },
    warnings: [{ file: '.env', line: 2, message: 'A uses ${constructor}, which is not set' }],
  });
});

const awkward = fc.string({ unit: fc.constantFrom(...'Aux0="\'\\${}#:- \n\té😀') });

test('any value survives double quotes', () => {
  fc.assert(
    fc.property(fc.array(awkward), (values) => {
      const lines = values.map((value, at) => `V${at}="${value.replace(/["\\$]/g, '\\$&')}"`);
      expect(Object.values(read(lines.join('\n')).variables)).toEqual(values);
    }),
    SEEDED,
  );
});

test('any text is read, or refused with its line', () => {
  fc.assert(
    fc.property(awkward, (text) => {
      try {
        expect(read(`A=${text}`).variables).toHaveProperty('A');
      } catch (error) {
        expect(error.message).toMatch(/^\.env:\d+: /);
      }
    }),
    SEEDED,
  );
});
