import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  appendText,
  EMPTY_TRANSCRIPT,
  linesOf,
  MAX_COLUMNS,
  MAX_LINES,
  parseAnsi,
  stripAnsi,
  textOf,
} from '../../../src/picker/view/ansi.ts';

test.each([
  ['a\nb\n', ['a', 'b']],
  ['a\r\n\r\nb', ['a', '', 'b']],
  ['10%\r20%\r', ['20%']],
  ['working\r\x1b[Kdone', ['done']],
  ['working\x1b[2K\x1b[1Gdone', ['done']],
  ['top\na 1\nb 1\n\x1b[2Aa 2\nb 2\n', ['top', 'a 2', 'b 2']],
  ['|\b/\b-', ['-']],
  ['\x1b]0;title\x07a\x1b]8;;http://x\x1b\\b\x1b]8;;\x1b\\', ['ab']],
  ['\x1b[?25l\x1b(Ba\x00\x07\x9b\tb', ['a\tb']],
  ['\x1b]never ended\nnext', ['never ended', 'next']],
])('%j reads %j', (text, lines) => {
  expect(parseAnsi(text).map(textOf)).toEqual(lines);
});

test.each([
  ['1;31', { bold: true, color: 1 }],
  ['92;104', { color: 10, background: 12 }],
  ['1;2;22;3', { italic: true }],
  ['31;0', {}],
  ['38;5;9', { color: 9 }],
  ['38;5;208;4', { color: '#ff8700', underline: true }],
  ['48;5;232', { background: '#080808' }],
  ['38;2;1;2;999', { color: '#0102ff' }],
  ['38:2::1:2:3;1', { color: '#010203', bold: true }],
  ['58;5;1', {}],
  ['38;2', {}],
])('SGR %s is %j', (parameters, style) => {
  expect(parseAnsi(`\x1b[${parameters}mx`)).toEqual([[{ text: 'x', style }]]);
});

test('only the last lines are kept, and an endless line is broken up', () => {
  const many = appendText(EMPTY_TRANSCRIPT, 'x\n'.repeat(MAX_LINES + 9));
  expect([many.lines.length, many.dropped]).toEqual([MAX_LINES, 10]);
  const long = 'x'.repeat(2 * MAX_COLUMNS + 1);
  expect(parseAnsi(long).map((line) => textOf(line).length)).toEqual([MAX_COLUMNS, MAX_COLUMNS, 1]);
  expect(stripAnsi(`\x1b[1m${long}`)).toBe(long);
});

test('any output reads the same however it is cut into chunks, and holds no control', () => {
  const parts = [
    'a',
    '日',
    '\n',
    '\r',
    '\b',
    '\x1b',
    '[',
    ']',
    '\\',
    '\x07',
    '1',
    ';',
    'm',
    'K',
    'A',
    '\x1b[31m',
    '\x9b',
    ' ',
  ];
  const chunk = fc.array(fc.constantFrom(...parts)).map((some) => some.join(''));
  const property = fc.property(fc.array(chunk), (chunks) => {
    const lines = linesOf(chunks.reduce(appendText, EMPTY_TRANSCRIPT));
    expect(lines).toEqual(parseAnsi(chunks.join('')));
    expect(lines.map(textOf).join('')).not.toMatch(/[\x00-\x1f\x7f-\x9f]/);
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
