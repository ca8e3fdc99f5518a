import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { formatArgv, parseArgv } from '../../../src/catalog/syntax/argv.ts';
import { SHARED_FLAGS } from '../../../src/catalog/syntax/shared-flags.ts';
import { describeFields } from '../../../src/catalog/typescript/fields.ts';

const fields = [
  ...describeFields({ first: z.string().optional(), files: z.array(z.string()) }, 'arg'),
  ...describeFields(
    {
      port: z.number().default(80).meta({ short: 'p' }),
      verbose: z.number().meta({ short: 'v', count: true }),
      daemon: z.boolean().default(true),
      dryRun: z.boolean().meta({ short: 'n' }).optional(),
      noCache: z.boolean(),
      exclude: z.array(z.string()).meta({ short: 'X' }),
    },
    'flag',
  ),
];
const parse = (line: string, known = fields) => parseArgv(known, line.split(' '), SHARED_FLAGS);

test.each([
  ['--port 80', { port: '80' }],
  ['--port=80', { port: '80' }],
  ['--port=', { port: '' }],
  ['-p 1 -p=2', { port: '2' }],
  ['-vvvp8080', { verbose: 3, port: '8080' }],
  ['-v --verbose', { verbose: 2 }],
  ['--no-daemon', { daemon: false }],
  ['--daemon=false', { daemon: 'false' }],
  ['--no-cache', { noCache: true }],
  ['--dry-run file1', { dryRun: true, first: 'file1' }],
  ['-X a -X b file1 file2', { exclude: ['a', 'b'], first: 'file1', files: ['file2'] }],
  ['a -n b c', { first: 'a', dryRun: true, files: ['b', 'c'] }],
  ['-- --port -v --', { first: '--port', files: ['-v', '--'] }],
  ['-5 -.5 --port -1', { first: '-5', files: ['-.5'], port: '-1' }],
  ['-', { first: '-' }],
  ['--exclude --json', { exclude: ['--json'] }],
])('%s', (line, given) => {
  expect(parse(line)).toEqual({ given, shared: {} });
});

test.each([
  ['--prot 1', "unknown option '--prot'", "Did you mean '--port'?"],
  ['-z', "unknown option '-z'", undefined],
  ['-vz', "unknown option '-z' in '-vz'", undefined],
  ['--port', '--port needs a value', undefined],
  ['--no-daemon=1', '--no-daemon takes no value', undefined],
  ['--no-port', "unknown option '--no-port'", undefined],
])('refuses %s', (line, message, hint) => {
  const expected = { message, exitCode: 2, ...(hint && { hint }) };
  expect(() => parse(line)).toThrow(expect.objectContaining(expected));
});

test("hub's flags are kept apart, and a command's own flag hides one", () => {
  expect(parse('--json -y --dry-run --set a=1')).toEqual({
    given: { dryRun: true },
    shared: { json: true, yes: true, set: ['a=1'] },
  });
});

test('a rest arg takes every option from its first word on', () => {
  const shape = { name: z.string(), rest: z.array(z.string()).meta({ rest: true }) };
  expect(parse('--json test --watch --json -- x', describeFields(shape, 'arg'))).toEqual({
    given: { name: 'test', rest: ['--watch', '--json', '--', 'x'] },
    shared: { json: true },
  });
});

test('any input comes back from its own command line', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a-= "\'$\n5é') });
  const some = fc.array(text, { minLength: 1 });
  const input = fc.record(
    { first: text, files: some, port: text, daemon: fc.boolean(), exclude: some },
    { requiredKeys: ['first'] },
  );
  const roundTrip = fc.property(input, (given) => {
    expect(parseArgv(fields, formatArgv(fields, given)).given).toEqual({ ...given });
  });
  fc.assert(roundTrip, { seed: 1 });
});

test('any words parse or give a usage error', () => {
  const word = fc.string({ unit: fc.constantFrom(...'-=pvnX5o'), maxLength: 6 });
  const total = fc.property(fc.array(word), (words) => {
    try {
      parseArgv(fields, words, SHARED_FLAGS);
    } catch (error) {
      expect(error.kind).toBe('usage');
    }
  });
  fc.assert(total, { seed: 1, numRuns: 1000 });
});
