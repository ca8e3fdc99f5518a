import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dump } from '../../../src/builtins/rofi/dump/dump.ts';
import { encode, readLines } from '../../../src/builtins/rofi/input/lines.ts';
import { parseScriptOutput } from '../../../src/builtins/rofi/modes/script-output.ts';
import { parseOptions } from '../../../src/builtins/rofi/programs/hub-dmenu.ts';
import { parseRofi } from '../../../src/builtins/rofi/programs/rofi.ts';
import { parseMarkup, stripMarkup } from '../../../src/builtins/rofi/rows/markup.ts';
import { rowsOf } from '../../../src/builtins/rofi/rows/styled-rows.ts';
import { filterRows } from '../../../src/picker/imitation/filter.ts';
import { MATCH_METHODS } from '../../../src/protocol/match-methods.ts';
import { rows as rowsSchema } from '../../../src/protocol/view.ts';

const RUNS = { seed: 14, numRuns: 500 };
const { options } = parseRofi(['-dmenu', '-markup-rows']);

const textOf = (pieces: string[]) =>
  fc.string({
    unit: fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 1 })),
    maxLength: 30,
  });
// biome-ignore format: a table
const MARKUP = [
  '<b>', '</b>', '<big>', '<i/>', '<span', '</span>', ' ', '<', '>', '/', '"', "'", '=', '&amp;', '&#',
  '&#x110000;', ';', '<span size="1e999">', '<span size="larger" color="#fff">', " font='a Bold 3'",
];
// biome-ignore format: a table
const OPTIONS = [
  '\0', '\x1f', '\n', '\r', ',', 'icon', 'display', 'META', 'urgent', 'true', 'delim', '__proto__', '~/',
  '\0icon\x1f', '\0display\x1f',
];

describe('Pango markup', () => {
  test.each([
    [
      '<b>a<i>b</i></b>c',
      [{ text: 'a', bold: true }, { text: 'b', bold: true, italic: true }, { text: 'c' }],
    ],
    ['<tt><s>&lt;&#65;</s></tt>', [{ text: '<A', font: 'monospace', strike: true }]],
    [
      '<span fgcolor="#ffff00000000" weight="700">a</span>',
      [{ text: 'a', colour: '#ff0000', bold: true }],
    ],
    [
      "<span font='Fira Code Bold 9' size='50%'>a</span>",
      [{ text: 'a', font: 'Fira Code', bold: true, scale: 0.5 }],
    ],
    ['<span alpha="50%" rise="-900">a</span>', [{ text: 'a', dim: true }]],
    ['<span color="white">a</span>', [{ text: 'a', colour: { light: 'primary', dark: 'white' } }]],
    ['<span color="#111">a</span>', [{ text: 'a', colour: { light: '#111', dark: 'primary' } }]],
    [
      '<span color="white" bgcolor="blue">a</span>',
      [{ text: 'a', colour: 'WHITE', background: 'BLUE' }],
    ],
  ])('%s', (markup, spans) => {
    expect(parseMarkup(markup)).toMatchObject({ spans, isValid: true });
  });

  test('of any text, the spans spell what is searched', () => {
    fc.assert(
      fc.property(textOf(MARKUP), (markup) => {
        expect(
          parseMarkup(markup)
            .spans.map(({ text }) => text)
            .join(''),
        ).toBe(stripMarkup(markup));
      }),
      RUNS,
    );
  });
});

test('any line is a row that the daemon accepts', () => {
  fc.assert(
    fc.property(textOf([...MARKUP, ...OPTIONS]), (line) => {
      const [row] = rowsOf([encode(line)], options);
      expect(rowsSchema.safeParse(JSON.parse(JSON.stringify([row]))).error).toBeUndefined();
    }),
    RUNS,
  );
});

test.each([[undefined], [[null]], [[{ title: 1 }]], [[{ title: 'a', keywords: 1 }]]])(
  'the daemon refuses the rows %j',
  (rows) => {
    expect(rowsSchema.safeParse(rows).success).toBe(false);
  },
);

test("of any script's output, no header becomes a row", () => {
  fc.assert(
    fc.property(textOf(OPTIONS), (output) => {
      const { lines } = parseScriptOutput(encode(output), new Map());
      expect(lines.filter((line) => line === '' || line.startsWith('\0'))).toEqual([]);
    }),
    RUNS,
  );
});

test('any query can be matched in any way', () => {
  const query = textOf([...'[]^\\{}()*?+-|1,a ', '[:alpha:]', '\\b']);
  fc.assert(
    fc.property(query, fc.constantFrom(...MATCH_METHODS), (text, method) => {
      const found = filterRows(
        [{ title: text }, { title: '', permanent: true }],
        text,
        { method, sort: 'fzf' },
        false,
      );
      expect(found).toContain(1);
      if (method === 'normal' || method === 'fuzzy') expect(found).toContain(0);
    }),
    RUNS,
  );
});

test.each([
  ['', '<big>', 'a'],
  ['', '<span ', ''],
  ['<span', ' ', 'x>a'],
  ['<span ', 'a', '>a'],
  ['<span font="', 'a ', '">a'],
  ['<span a="', "'", '>a'],
  ['', '&#1', ''],
  ['a\0icon\x1f', 'a,', ''],
  ['a\0', '\x1f', ''],
])('a line of 1 MiB: %j, %j over and over, %j', (start, unit, end) => {
  const [row] = rowsOf([start + unit.repeat(2 ** 20 / unit.length) + end], options);
  expect(rowsSchema.safeParse(JSON.parse(JSON.stringify([row]))).error).toBeUndefined();
  expect(filterRows([row], 'aaaaaaaaz', { method: 'fuzzy' }, false)).toEqual([]);
});

describe('encodings', () => {
  async function streamed(input: Buffer, separator = '\n') {
    const lines = [];
    for await (const batch of readLines([input], separator)) lines.push(...batch);
    return lines;
  }
  const dumped = (input: Buffer) =>
    dump(input, parseOptions([])).toString('latin1').split('\n').slice(0, -1);

  test.each([
    ['a\rb\r', ['a', 'b']],
    ['a\r\rb', ['a', '', 'b']],
    ['a\r', ['a\r']],
    ['a\rb\nc\rd', ['a\rb', 'c\rd']],
  ])('the line ends of %j', async (text, lines) => {
    expect(await streamed(Buffer.from(text))).toEqual(lines);
    expect(dumped(Buffer.from(text))).toEqual(lines);
  });

  test.each(['apple\npear\n', 'one line', 'a\nb\n', 'Привет\nмир\n', '日本語\n東京\n'])(
    '%j as UTF-16 with no mark is refused, and the hint names its byte order',
    async (text) => {
      const little = Buffer.from(text, 'utf16le');
      for (const [input, order] of [
        [little, 'LE'],
        [Buffer.from(little).swap16(), 'BE'],
      ]) {
        const hint = expect.stringContaining(`UTF-16${order}`);
        await expect(streamed(input)).rejects.toMatchObject({ hint });
        expect(() => dumped(input)).toThrow('the input is UTF-16');
      }
    },
  );

  test.each([
    ['a\0b\0c\0', '\0', 3],
    ['a\0\nb\0\n', '\n', 2],
    ['a\n\0icon\x1fx\n', '\n', 2],
  ])('%j is not taken for UTF-16', async (text, separator, count) => {
    expect(await streamed(Buffer.from(text), separator)).toHaveLength(count);
  });
});
