/** Command lines, through the picker's own state machine, to what is shown and printed. */
import { describe, expect, test } from 'vitest';
import { encode } from '../../../../src/builtins/rofi/input/lines.ts';
import { promptOf, resultOf } from '../../../../src/builtins/rofi/menu/prompt.ts';
import { parseDmenu } from '../../../../src/builtins/rofi/programs/dmenu.ts';
import { parseFuzzel } from '../../../../src/builtins/rofi/programs/fuzzel.ts';
import { parseRofi } from '../../../../src/builtins/rofi/programs/rofi.ts';
import { parseWofi } from '../../../../src/builtins/rofi/programs/wofi.ts';
import { rowsOf } from '../../../../src/builtins/rofi/rows/styled-rows.ts';
import { splitWords } from '../../../../src/system/words.ts';
import { running } from '../../../picker/driver.ts';

const PARSERS = { rofi: parseRofi, dmenu: parseDmenu, wofi: parseWofi, fuzzel: parseFuzzel };

function parse(line: string) {
  const [name, ...argv] = splitWords(line);
  return PARSERS[name](argv);
}

function open(line: string, input: string[]) {
  const { options } = parse(line);
  const lines = input.map(encode);
  const picker = running().prompt({ ...promptOf(options), rows: rowsOf(lines, options) });
  const printed = () =>
    picker.answers().map((answer) => {
      const { output, exitCode } = resultOf(answer, lines, options);
      return `${exitCode}: ${output.toString().trimEnd()}`;
    });
  return { picker, printed };
}

const ROWS = ['1\tWeb mail', '2\tmail box', '3\tcafé\0META\x1fcoffee', 'raw\0display\x1fshown'];

test.each([
  ['rofi -dmenu', 'coffee<Enter>', '0: 3\tcafé'],
  ['rofi -dmenu', 'raw<Enter>', '0: raw'],
  ['rofi -dmenu -format i', 'shown<Enter>', '0: -1'],
  ['rofi -dmenu', 'cafe<Enter>', '0: cafe'],
  ['rofi -dmenu', '-mail -coffee<Enter>', '0: raw'],
  ['rofi -dmenu', '<Alt+!>', '20: 1\tWeb mail'],
  ['rofi -dmenu -kb-custom-5 Alt+1', '<Alt+1>', '14: 1\tWeb mail'],
  ['rofi -dmenu -kb-custom-1 Control+question', '<Ctrl+Shift+?>', '10: 1\tWeb mail'],
  ['rofi -dmenu -kb-row-down j -kb-accept-entry l', 'jl', '0: 2\tmail box'],
  ['wofi --dmenu', 'mail Web<Enter>', '0: mail Web'],
  ['wofi -diM multi-contains -l top -a', 'mail web<Enter>', '0: 1\tWeb mail'],
  ['wofi -S dmenu -D print_line_num=true', 'box<Enter>', '0: 1'],
  ['wofi -d --define=dmenu-print_line_num=true --search=box', '<Enter>', '0: 1'],
  ['rofi -dmenu -kb-select-2 m', 'm', '0: 2\tmail box'],
  ['rofi -dmenu -kb-select-9 z', 'z<Enter>', '0: 1\tWeb mail'],
  ['rofi -dmenu -kb-element-next Ctrl+l', '<Ctrl+L><Enter>', '0: 2\tmail box'],
  ['wofi -dmenu', '<Down><Enter>', '0: 2\tmail box'],
  ['wofi --dm --ins', 'WEB<Enter>', '0: 1\tWeb mail'],
  ['wofi -d -e', 'mail<Enter>', '0: mail'],
  ['fuzzel -dw40 -P 5 --index', 'MLBX<Enter>', '0: 1'],
  ['fuzzel --dmenu --with-nth 2 --accept-nth=1', 'box<Enter>', '0: 2'],
  ['fuzzel --dmenu --with-nth 2 --index', '2<Enter>', '0: -1'],
  ["fuzzel --dmenu --accept-nth '{2..}/{1}'", 'box<Alt+2>', '11: mail box/2'],
  ['fuzzel --dmenu --match-mode=exact', 'mlbx<Enter>', '0: mlbx'],
])('%s, and the keys %s', (line, keys, result) => {
  const { picker, printed } = open(line, ROWS);
  picker.type(keys);
  expect(printed()).toEqual([result]);
});

test.each([
  ['rofi -PASSWORD -dmenu', true],
  ['dmenu -P', true],
  ["dmenu -nb '#222222' -nf '#222222'", true],
  ["dmenu -nb '#222222' -nf '#bbbbbb'", false],
  ['wofi -d -P', true],
  ['wofi -dP', true],
  ['wofi -d -Pv', true],
  ['wofi -d --password=x', true],
  ['wofi -d -D password_char=x', true],
  ['fuzzel -d --password', true],
  ['fuzzel -d --pass', true],
  ['wofi -d --passw=x', true],
  ['fuzzel -d --password=x', true],
  ['fuzzel -d -P 4', false],
])('%s hides the text: %s', (line, secret) => {
  expect(promptOf(parse(line).options).secret).toBe(secret);
});

test("dmenu's usage offers -P", () => {
  expect(parse('dmenu -h')).toMatchObject({ fd: 2, exitCode: 1, text: expect.stringMatching(/P/) });
});

test.each([
  ['rofi -dmenu -multi-select', ['Enter', 'Shift+Enter', 'Ctrl+Enter', 'Escape']],
  ['dmenu', ['Enter', 'Shift+Enter', 'Escape']],
])('the footer of %s names its own keys', (line, keys) => {
  const { picker } = open(line, ROWS);
  const named = picker
    .type('mail')
    .view()
    .hints.map(({ key }) => key);
  expect(named.filter((key) => key !== 'Ctrl+K')).toEqual(keys);
});

describe('rows', () => {
  const rowOf = (line: string, flags = '') =>
    rowsOf([encode(line)], parse(`rofi -dmenu ${flags}`).options)[0];

  test('-display-columns shows some and searches all', () => {
    const row = rowOf('a, b,c', "-display-columns 3,1,9 -display-column-separator ', *'");
    expect(row).toMatchObject({ title: 'a, b,c', spans: [{ text: 'c\ta' }] });
  });

  test.each([
    ['folder', 'folder'],
    ['/a,b.png', '/a,b.png'],
    ['one, two', { image: 'one', fallback: 'two' }],
    ['<span color="red">A</span>', { spans: [{ text: 'A', colour: 'red' }] }],
    ['\uf011', undefined],
  ])('the icon %j', (written, icon) => {
    expect(rowOf(`\uf011 folder\0icon\x1f${written}`).icon).toEqual(icon);
  });
});

test('wofi prints a row without its picture and markup, if asked to parse it', () => {
  const row = 'img:/a.png:text:<b>Lock</b>';
  const { picker, printed } = open('wofi -dmI -D dmenu-parse_action=true', [row]);
  picker.type('<Enter>');
  expect(printed()).toEqual(['0: Lock']);
});

test('a bare -show opens the first mode', () => {
  expect(parse('rofi -modi a:x,b:y -show')).toMatchObject({ kind: 'modes', first: 0 });
});
