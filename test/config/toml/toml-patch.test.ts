import fc from 'fast-check';
import { parse, stringify } from 'smol-toml';
import { expect, test } from 'vitest';
import { formatKey, parseKey } from '../../../src/config/key.ts';
import { lineOf, outline } from '../../../src/config/toml/toml-outline.ts';
import { patchToml } from '../../../src/config/toml/toml-patch.ts';
import { isTable, leavesOf, valueAt, withValue } from '../../../src/config/tree.ts';

const SEEDED = { seed: 5, numRuns: 400 };

test.each([
  ['an empty file', '', 'a.b.c', 1, '[a.b]\nc = 1\n'],
  ['spacing and comment', 'a  =  1  # one\nb = 2', 'a', 'x', 'a  =  "x"  # one\nb = 2'],
  ['no final newline', '[t]\na = 1', 't.b', 2, '[t]\na = 1\nb = 2\n'],
  ['indentation', '[t]\n  a = 1\n\n# u\n[u]\n', 't.b', 2, '[t]\n  a = 1\n  b = 2\n\n# u\n[u]\n'],
  ['above the first table', '# top\n\n# t\n[t]\n', 'a', 1, '# top\n\na = 1\n\n# t\n[t]\n'],
  ['dotted keys', 't.a = 1\nz = 1\n', 't.b', 2, 't.a = 1\nt.b = 2\nz = 1\n'],
  ['an inline table', 't = { a = 1 } # c\n', 't.b', 2, 't = { a = 1, b = 2 } # c\n'],
  ['a sibling table', '[d.a]\nx = 1\n', 'd.b.x', 2, '[d.a]\nx = 1\n\n[d.b]\nx = 2\n'],
  ['a quoted key', '', 'keys.Super+T', 'a', '[keys]\n"Super+T" = "a"\n'],
  ['a commented list', 'a = [\n  1, # one\n]\n', 'a', [2], '# one\na = [2]\n'],
  ['look-alikes in text', 'a = """\n[t]\nb = 1 # no\n"""\n', 'a', 1, 'a = 1\n'],
  [
    'a list of tables',
    '[[t]]\na = 1\n',
    't',
    [{ a: 2 }, { a: 3 }],
    '[[t]]\na = 2\n\n[[t]]\na = 3\n',
  ],
  ['removing', '# above\na = 1 # beside\nb = 2\n', 'a', undefined, '# above\n# beside\nb = 2\n'],
  ['removing what is not there', 'a = 1', 'a.b', undefined, 'a = 1'],
])('patches %s', (_, before, key, value, after) => {
  expect(patchToml(before, 'f', parseKey(key), value)).toBe(after);
});

test('finds the line of a key', () => {
  const statements = outline(
    'a = """\n[x]\n"""\n[t] # [u]\n"b=c" = [\n  1,\n]\n[[l]]\nx = 1\n[[l]]\nx = { y = 1 }',
    'f',
  );
  const keys = [['a'], ['t'], ['t', 'b=c', '0'], ['l', '1'], ['l', '1', 'x', 'y'], ['x']];
  expect(keys.map((key) => lineOf(statements, key))).toEqual([1, 4, 5, 10, 11, undefined]);
});

const name = fc.constantFrom('a', 'b', 'c d', '#', '=', '[x]', 'q"', "'", 'é.');
const text = fc.string({ unit: fc.constantFrom(...'a"\'#=[]{}\\\n \t\x7fé') });
const scalar = fc.oneof(text, fc.integer(), fc.boolean());
const { table, value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(scalar, { maxLength: 3 }), tie('table')),
  table: fc.dictionary(name, tie('value'), { maxKeys: 3 }),
}));
const key = fc.array(name, { minLength: 1, maxLength: 3 });
const leaves = (root) => new Map(leavesOf(root).map(([at, leaf]) => [formatKey(at), leaf]));

test('any series of patches changes those keys alone and keeps every comment', () => {
  const changes = fc.array(fc.tuple(key, fc.option(value, { nil: undefined })), { maxLength: 5 });
  fc.assert(
    fc.property(table, changes, (start, changes) => {
      let document = stringify(start).replaceAll('\n', ' # kept\n');
      const comments = document.split('# kept').length;
      for (const [key, value] of changes) {
        const before = parse(document);
        const above = key.map((_, length) => valueAt(before, key.slice(0, length)));
        if (above.some((it) => it !== undefined && !isTable(it))) continue;
        document = patchToml(document, 'f', key, value);
        expect(leaves(parse(document))).toEqual(leaves(withValue(before, key, value)));
      }
      expect(document.split('# kept').length).toBe(comments);
    }),
    SEEDED,
  );
});

test('a key reads back as it was written', () => {
  const anyKey = fc.array(fc.oneof(name, fc.string()), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(anyKey, (key) => {
      expect(parseKey(formatKey(key))).toEqual(key);
    }),
    SEEDED,
  );
});
