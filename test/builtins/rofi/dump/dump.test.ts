import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { dump } from '../../../../src/builtins/rofi/dump/dump.ts';
import { createTextCorpus } from '../../../../src/builtins/rofi/dump/text-corpus.ts';
import { MAX_LINE_BYTES, MAX_LINES, readLines } from '../../../../src/builtins/rofi/input/lines.ts';
import { parseOptions } from '../../../../src/builtins/rofi/programs/hub-dmenu.ts';
import { stripMarkup } from '../../../../src/builtins/rofi/rows/markup.ts';
import { parseRanges } from '../../../../src/builtins/rofi/rows/ranges.ts';
import { rowsOf } from '../../../../src/builtins/rofi/rows/styled-rows.ts';
import { createRanker } from '../../../../src/picker/ranker/ranker.ts';
import { installation } from '../../../../src/system/installation.ts';
import { query, text } from '../../../picker/ranker/arbitraries.ts';
import { createHome } from '../../../support/home.ts';

const RUNS = { seed: 3, numRuns: 500 };
const dumped = (input: string, ...argv: string[]) =>
  dump(Buffer.from(input), parseOptions(argv)).toString();

async function streamed(chunks: Buffer[], separator = '\n') {
  const lines = [];
  for await (const batch of readLines(chunks, separator)) lines.push(...batch);
  return lines;
}

describe('-dump', () => {
  test.each([
    ['xterm\nTerminal\nterm\n', ['-i', '-filter', 'term'], 'term\nTerminal\nxterm\n'],
    ['Firefox\nFiles', ['-i', '-filter', 'fierfox'], 'Firefox\n'],
    ['\ufeffa\r\nb\r\n', ['-filter', 'a'], 'a\r\n'],
    ['a\0b\0', ['-sep', '\\0'], 'a\nb\n'],
    ['a\0display\x1fShown\nb\n', ['-filter', 'Shown'], 'a\n'],
    ['a\0meta\x1fhidden\nb\n', ['-filter', 'hidden'], 'a\n'],
    ['a\0permanent\x1ftrue\nb\nc\n', ['-filter', 'c'], 'c\na\n'],
    ['<b>a</b>\nb\n', ['-markup-rows', '-filter', 'b'], 'b\n'],
    ['a\n', ['-fn', '-*-terminus', '-b', '-theme-str', 'x {}', '-nb', '#000', '-dmenu'], 'a\n'],
    ['\x1b[33ma\x1b[m\nb33m\n', ['-filter', '33m'], 'b33m\n'],
    [
      'm-a-i-n\nma\x1b[1m\x1b[Kin\x1b(B\x1b[m\n',
      ['-filter', 'main'],
      'ma\x1b[1m\x1b[Kin\x1b(B\x1b[m\nm-a-i-n\n',
    ],
    ['', ['-filter', 'a'], ''],
  ])('%j with %j gives %j', (input, argv, output) => {
    expect(dumped(input, ...argv)).toBe(output);
  });

  test('ranks as the menu does', async () => {
    const line = fc.oneof(
      { arbitrary: text, weight: 5 },
      fc.tuple(text, text).map(([shown, meta]) => `${shown}\0meta\x1f${meta}`),
      fc.tuple(text, text).map(([coloured, rest]) => `\x1b[1;33m${coloured}\x1b[m${rest}`),
      text.map((shown) => `<b>${shown}</b>`),
    );
    const flags = fc.subarray(['-i', '-markup-rows']);
    const lines = fc.array(line, { maxLength: 30 });
    const property = fc.asyncProperty(lines, query, flags, async (all, filter, argv) => {
      const input = Buffer.from(all.join('\n'));
      const options = parseOptions([...argv, '-filter', filter, '-format', 'i']);
      const ranker = createRanker(rowsOf(await streamed([input]), options), options);
      const expected = ranker
        .rank(filter, { mostWords: true })
        .matches.map(({ index }) => `${index}\n`);
      expect(dump(input, options).toString()).toBe(expected.join(''));
    });
    await fc.assert(property, { ...RUNS, numRuns: 1500 });
  });

  test('accents on every other line do not make a page of each', () => {
    const { pages } = createTextCorpus(Buffer.from('café\ntea\n'.repeat(500)), parseOptions([]));
    expect(pages.length).toBeLessThan(5);
  });

  test('refuses an overlong line, and too many', async () => {
    const long = `a\n${'x'.repeat(MAX_LINE_BYTES + 1)}`;
    expect(() => dumped(long)).toThrow('line 2 is longer than 1 MiB');
    await expect(streamed([Buffer.from(long)])).rejects.toThrow('line 2 is longer than 1 MiB');
    expect(() => dumped('\n'.repeat(MAX_LINES + 1))).toThrow('over 2000000 lines');
  });
});

describe('parsers', () => {
  test('lines come back byte for byte, however the input is cut into chunks', async () => {
    const chunks = fc.array(fc.uint8Array({ min: 0x7b, max: 0x81 }).map(Buffer.from));
    const property = fc.asyncProperty(chunks, async (parts) => {
      const whole = Buffer.concat(parts);
      const expected = whole.toString('latin1').split('|');
      if (expected.at(-1) === '') expected.pop();
      expect(await streamed(parts, '|')).toEqual(expected);
      const output = dump(whole, parseOptions(['-sep', '|'])).toString('latin1');
      expect(output).toBe(expected.map((line) => `${line}\n`).join(''));
    });
    await fc.assert(property, RUNS);
  });

  test('escaped text survives markup', () => {
    const property = fc.property(fc.string({ unit: 'grapheme' }), (plain) => {
      const escaped = plain.replace(/[&<>é]/g, (char) => `&#${char.codePointAt(0)};`);
      expect(stripMarkup(`<span color="red"><b>${escaped}</b></span>`)).toBe(plain);
    });
    fc.assert(property, RUNS);
    expect(stripMarkup('a < b &amp;lt; <me@x> &#x110000;')).toBe('a < b &lt; <me@x> &#x110000;');
  });

  test('ranges are the slices of an array', () => {
    const rows = [...Array(8).keys()];
    const bound = fc.option(fc.integer({ min: -10, max: 10 }), { nil: undefined });
    const property = fc.property(bound, bound, (from, to) => {
      expect(rows.filter(parseRanges(`${from ?? ''}:${to ?? ''}`, 8))).toEqual(
        rows.slice(from, to),
      );
    });
    fc.assert(property, RUNS);
    expect(rows.filter(parseRanges('0, 2-3,-1', 8))).toEqual([0, 2, 3, 7]);
    expect(() => parseRanges('x', 8)).toThrow("'x' is not a row");
  });

  test('a value is never taken for an option', () => {
    const value = fc.oneof(fc.string(), fc.constantFrom('-i', '-p', '--', '-dump'));
    const property = fc.property(value, value, (prompt, message) => {
      expect(parseOptions(['-p', prompt, '-mesg', message])).toEqual({
        ...parseOptions([]),
        prompt,
        message,
      });
    });
    fc.assert(property, RUNS);
  });

  test.each([
    [['-l', 'ten'], "-l takes a whole number, not 'ten'"],
    [['-sep', '::'], "-sep takes one ASCII character, not '::'"],
    [['-filter', 'x'.repeat(513)], '-filter is longer than 512 characters'],
    [['-p'], '-p needs a value'],
  ])('%j is refused', (argv, message) => {
    expect(() => parseOptions(argv)).toThrow(message);
  });
});

describe('as a process', () => {
  const home = createHome();
  afterAll(home.remove);
  const sh = (script: string) => home.exec('bash', ['-c', script], { detached: true });

  test.each([[[]], [['run']]])('mends a typo with no daemon, after %j', async (before) => {
    const argv = [...before, 'dmenu', '-i', '-filter', 'fierfox', '-dump'];
    const result = await home.hub(argv, { input: 'Files\nFirefox\n' });
    expect(result).toMatchObject({ stdout: 'Firefox', stderr: '', exitCode: 0 });
  });

  test.each(['hub dmenu -dump -input lines', 'cat lines | hub dmenu -dump'])(
    '%s gives what it would with all of a long input in memory',
    async (command) => {
      const input = `${fc.sample(text, { seed: 3, numRuns: 60_000 }).join('\n')}\nabc`;
      home.write('lines', input);
      const { stdout } = await sh(`${command} -i -filter abc -format i:s`);
      expect(`${stdout}\n`).toBe(dumped(input, '-i', '-filter', 'abc', '-format', 'i:s'));
    },
  );

  test.runIf(process.arch === 'x64')('ranks the same without vector instructions', async () => {
    const input = fc.sample(text, { seed: 3, numRuns: 5000 }).join('\n');
    const argv = ['-i', '-filter', 'abc', '-dump'];
    const node = ['--no-enable-sse4-1', installation.cli, 'dmenu', ...argv];
    const { stdout } = await home.exec(process.execPath, node, { input });
    expect(`${stdout}\n`).toBe(dumped(input, ...argv));
  });

  test('ends quietly when the reader goes', async () => {
    expect(await sh('seq 200000 | hub dmenu -dump | head -1')).toMatchObject({
      stdout: '1',
      stderr: '',
    });
  });

  test.each([
    ['yes | hub dmenu -dump', 2, 'the input is larger than 128 MiB'],
    [`(seq 99999; printf %2000000s; echo) | hub dmenu -dump -filter 1`, 2, 'line 100000 is longer'],
    ['echo a | iconv -t UTF-16 | hub dmenu -dump', 2, 'the input is UTF-16'],
    ['hub dmenu -dump -input missing', 1, 'cannot open missing (ENOENT)'],
    ['echo a | hub dmenu', 1, 'there is no window and no terminal'],
  ])('%s fails clearly', async (script, exitCode, message) => {
    const stderr = expect.stringContaining(message);
    expect(await sh(script)).toMatchObject({ stdout: '', exitCode, stderr });
  });

  test('-auto-select needs no menu for a single match', async () => {
    expect((await sh('seq 5 | hub dmenu -auto-select -filter 4 -format d:s')).stdout).toBe('4:4');
  });
});
