import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parsePath } from '../../../../src/builtins/vault/path.ts';
import { readTree, writeTree } from '../../../../src/builtins/vault/trees/formats.ts';
import { HubError } from '../../../../src/system/errors.ts';
import { decodeText } from '../../../../src/system/files/text-file.ts';

const SEEDED = { seed: 6, numRuns: 300 };
const FORMATS = ['json', 'org', 'markdown'] as const;

const read = (text: string, format?) => Object.fromEntries(readTree(text, 'in', format));

describe('the output of stash dump', () => {
  test.each(['stash-dump.json', 'stash-dump.org', 'stash-dump.md'])('%s', (name) => {
    expect(read(readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8'))).toEqual({
      mail: 'ask Grace first',
      'mail/home': '#hash*star',
      'mail/work': 'line one\n  line two',
      'sites/https://example.com/login/user': 'ada',
      todo: '',
    });
  });

  test('of releases that wrote lists of trees, without ids', () => {
    expect(read('[{"a": ["", [{"b": ["1", []]}, {"c": ["2", []]}]]}]')).toEqual({
      'a/b': '1',
      'a/c': '2',
    });
  });
});

test.each([
  [
    'nested objects',
    '{"a": {"": "own", "b": "x"}, "c/d": "y"}',
    { a: 'own', 'a/b': 'x', 'c/d': 'y' },
  ],
  ['plain numbers', '{"pin": 1234, "on": true, "no": null}', { pin: '1234', on: 'true' }],
  ['indented Org', '#+title: k\n# note\n* a\n  one\n    two\n\n', { a: 'one\n  two' }],
  ['skipped levels', '* a\n*** b\n1\n*** c\n2\n** d\n3', { 'a/b': '1', 'a/c': '2', 'a/d': '3' }],
  ['bold text', '* a\n*bold*\n# not Markdown', { a: '*bold*\n# not Markdown' }],
  ['a code block', '# a\n```\n# c\n```\n## b\n* x', { a: '```\n# c\n```', 'a/b': '* x' }],
  ['a fence never closed', '# a\n```\n# b\nx', { a: '```', b: 'x' }],
  ['a folder opened twice', '* a\n** b\n1\n* a\n** c\n2', { 'a/b': '1', 'a/c': '2' }],
])('reads %s', (_name, text, leaves) => {
  expect(read(text)).toEqual(leaves);
});

test.each([
  ['{\n"a": "hunter2",\n}', 'in:3: this is not valid JSON'],
  ['{"a": hunter2}', 'in: this is not valid JSON'],
  ['{"a": ["hunter2", "x"]}', 'in, at "a": expected text or an object'],
  ['{"card": 12345678901234567890}', 'in:1: a number would not keep its digits'],
  ['{"a": "1.10",\n"pin": 12e3}', 'in:2: a number would not keep its digits'],
  ['{"a": "hunter2", "b": {"a": "}"},\n"\\u0061" : "x"}', 'in:2: a name appears twice'],
  ['["hunter2"]', 'in: expected an object of names'],
  [`${'{"":'.repeat(200)}1${'}'.repeat(200)}`, 'in: the tree is nested too deeply'],
  ['* a\n1\n* a\n2', "in:3: 'a' appears twice, with different values"],
  ['* a\n** \nhunter2', 'in:2: the path is empty'],
  ['* a\nhub-json: "hunter2', "in:1: the value after 'hub-json:' is not one JSON string"],
  ['# a\n* hunter2', 'in: this could be Org or Markdown'],
  ['hunter2', 'in: read as org, it holds no secrets'],
])('refuses case %# without quoting a value', (text, message) => {
  expect(() => read(text)).toThrow(expect.objectContaining({ message, exitCode: 1 }));
});

const AWKWARD = ['* ', '# ', '\n', '\r', ' ', '\t', '```', '~~~', '/', ':', '://', '"', '\\', '\0'];
const MORE = [
  'hub-json: "',
  '__proto__',
  '\uFEFF',
  '\u2028',
  '\u00a0',
  'é',
  '{',
  '[',
  ']',
  '}',
  'a',
];
const text = fc.string({
  unit: fc.oneof(fc.constantFrom(...AWKWARD, ...MORE), fc.string({ unit: 'binary', maxLength: 2 })),
  maxLength: 8,
});
const succeeds = (work: () => unknown) => {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof HubError) return false;
    throw error;
  }
};
const path = fc
  .array(fc.oneof(fc.constantFrom('a', 'b'), text), { minLength: 1, maxLength: 4 })
  .map((names) => names.join('/'))
  .filter((typed) => succeeds(() => parsePath(typed)))
  .map(parsePath);

test('a parsed path parses to itself', () => {
  fc.assert(
    fc.property(path, (parsed) => parsePath(parsed) === parsed),
    SEEDED,
  );
});

test.each(FORMATS)('any vault comes back from %s as it was', (format) => {
  fc.assert(
    fc.property(fc.array(fc.tuple(path, text), { minLength: 1 }), (pairs) => {
      const leaves = new Map(pairs);
      const saved = decodeText(Buffer.from(writeTree(leaves, format)), 'out');
      expect(readTree(saved, 'out')).toEqual(leaves);
    }),
    SEEDED,
  );
});

test.each(FORMATS)('any text read as %s gives secrets or a clear error', (format) => {
  fc.assert(
    fc.property(fc.oneof(text, fc.json()), (input) => void succeeds(() => read(input, format))),
    SEEDED,
  );
});
