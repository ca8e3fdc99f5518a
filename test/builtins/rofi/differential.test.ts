/** The same input and keys go to Debian's rofi and dmenu and to hub's links. */
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ELECTRON, I3 } from '../../support/desktop.ts';
import { describeWith } from '../../support/needs.ts';
import { type StandInDesktop, standInDesktop } from './stand-in-desktop.ts';

const ROWS = 'homework\nwork\nWeb mail\nworkshop\ncafé\n';
const MIXED = 'ab\na-b\nb a\nxab\nÉa\nea\na.b\n\n';
const MARKUP = '<b>a</b> &amp; c\na&b\n<x>a\n<span foo="1">c</span>\n<b>a\n<b><i>a</b></i>\n';

/** Logs how it was called. Its second list differs from its first, and `end` closes the menu. */
const MODE = String.raw`#!/bin/bash
echo "$ROFI_RETV|$ROFI_INFO|$*" >>"$HOME/calls"
case "$*" in *end*) printf '\0prompt\x1fonly a header\n'; exit 3 ;; esac
[ "$ROFI_RETV" = 0 ] && for header in $HEADERS; do printf '\0%s\x1ftrue\n' "$header"; done
printf 'One\0info\x1ffirst\n\n<b>two</b>\0META\x1fhidden\nend%s\n' "$ROFI_RETV"
`;

describeWith([...I3, 'rofi', 'dmenu', ELECTRON], 'the links beside the real programs', () => {
  let both: StandInDesktop;
  beforeAll(async () => {
    both = await standInDesktop();
    both.home.write('bin/mode', MODE, 0o755);
  });
  afterAll(() => both?.stop());

  async function agree(argv: string[], input: string, keys?: string) {
    const expected = await both.real(argv, input, keys);
    expect(await both.link(argv, input, keys)).toEqual(expected);
    return expected;
  }

  describe('rofi -dump', () => {
    test.each([
      [MIXED, ['-filter', '-b']],
      [MIXED, ['-filter', 'a -']],
      [MIXED, ['-filter', '!b', '-matching-negate-char', '!']],
      [MIXED, ['-filter', 'b a', '-no-tokenize']],
      [MIXED, ['-filter', 'é', '-i', '-normalize-match']],
      [MIXED, ['-filter', 'ab', '-matching', 'fuzzy', '-sort']],
      [MIXED, ['-filter', '^\\w[[:lower:]]$', '-matching', 'regex']],
      [MIXED, ['-filter', 'a(', '-matching', 'regex']],
      [MIXED, ['-FORMAT', 'i', '-format', 's', '--filter', 'x']],
      [MIXED, ['-filter', 'b', '-filter', 'x']],
      [MIXED, ['-p', '-i', '-filter', 'X']],
      [MIXED, ['-format', 'f|F|q', '-l', 'x', '-a', 'none', '--']],
      [MARKUP, ['-markup-rows', '-filter', 'b', '-format', 's=p']],
      [MARKUP, ['-format', 'p']],
      ['\ufeffa\r\nb\0meta\x1fa\n', ['-filter', 'a']],
      ['a\0b\0', ['-sep', '\\0']],
      ['a\n', ['-filter', 'z', '-auto-select']],
      ['', ['-no-custom']],
    ])('of %j with %j', async (input, argv) => {
      await agree(['rofi', ...argv, '-dmenu', '-dump'], input);
    });

    test('of generated rows, queries and options', async () => {
      const textOf = (units: string, maxLength: number) =>
        fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength });
      const rows = fc.array(textOf("aabbAB éÉжЖ-_.*'", 7), { minLength: 10, maxLength: 30 });
      const filter = textOf('aabbAéЖ -.*?', 3);
      const method = fc.constantFrom('normal', 'regex', 'glob', 'fuzzy', 'prefix');
      const switches = fc.subarray(['-i', '-normalize-match', '-no-tokenize', '-sort']);
      const format = fc.constantFrom('s', 'i', 'd:q', 'F p');
      await fc.assert(
        fc.asyncProperty(rows, filter, method, switches, format, async (lines, ...given) => {
          const [query, matching, flags, template] = given;
          const options = ['-filter', query, '-matching', matching, '-format', template, ...flags];
          await agree(['rofi', '-dmenu', '-dump', ...options], `${lines.join('\n')}\n`);
        }),
        { seed: 14, numRuns: 30, endOnFailure: true },
      );
    });
  });

  test.each([
    [[], 'w o r d Return', 'word\n', 0],
    [[], 'w o r k Return', 'homework\n', 0],
    [[], 'w o r k space minus h Return', 'work\n', 0],
    [[], 'Escape', '', 1],
    [['-format', 'i s'], 'w ctrl+Return', '-1 w\n', 0],
    [[], 'Tab shift+Return', 'work\n', 0],
    [[], 'Down w Return', 'work\n', 0],
    [['-sort'], 'w o r k Return', 'work\n', 0],
    [
      ['-i', '-sort', '-sorting-method', 'fzf', '-matching', 'fuzzy'],
      'w m Return',
      'Web mail\n',
      0,
    ],
    [['-select', 'work'], 'Return', 'homework\n', 0],
    [['-auto-select'], 's', 'workshop\n', 0],
    [['-only-match'], 'w Escape Down Return', 'work\n', 0],
    [[], 'alt+3', 'homework\n', 12],
    [[], 'z alt+at', 'z\n', 21],
    [['-kb-mode-next', '', '-kb-custom-11', 'Shift+Right'], 'shift+Right', 'homework\n', 20],
    [['-kb-accept-entry', '', '-kb-custom-2', 'Return'], 'Return', 'homework\n', 11],
    [['-multi-select'], 'shift+Return Tab shift+Return Return', 'homework\nWeb mail\n', 0],
    [['-display-columns', '2', '-display-column-separator', ' '], 'W Return', 'Web mail\n', 0],
  ])('rofi -dmenu %j and the keys %s', async (argv, keys, stdout, exitCode) => {
    const argvs = ['rofi', '-dmenu', '-sync', ...argv];
    expect(await agree(argvs, ROWS, keys)).toEqual({ stdout, exitCode });
  });

  test('Enter does nothing on a row that is not selectable', async () => {
    const input = 'Heading\0nonselectable\x1ftrue\none\ntwo\n';
    const { stdout } = await agree(['rofi', '-dmenu', '-sync'], input, 'Return Down Return');
    expect(stdout).toBe('one\n');
  });

  test.each([
    [[], 'w o r Return', 'work\n', 0],
    [['-i', '-l', '5', '-l', '3'], 'm a i l space w e b Return', 'Web mail\n', 0],
    [[], 'w o r shift+Return', 'wor\n', 0],
    [[], 'Up Right Right Left Tab s Return', 'workshop\n', 0],
    [[], 'ctrl+Return Down ctrl+Return Escape', 'homework\nwork\n', 1],
    [['-nonsense'], '', '', 1],
  ])('dmenu %j and the keys %s', async (argv, keys, stdout, exitCode) => {
    expect(await agree(['dmenu', ...argv], ROWS, keys)).toEqual({ stdout, exitCode });
  });

  test("a bare CR does not end a script mode's row", async () => {
    const script = String.raw`#!/bin/bash
[ $# = 0 ] && printf 'a\rb\r' || printf %s "$1" >"$HOME/chosen"`;
    both.home.write('bin/returns', script, 0o755);
    for (const run of [both.real, both.link]) {
      both.home.write('chosen', '');
      await run(['rofi', '-show', 'm', '-modi', 'm:returns'], '', 'Return');
      expect(both.home.read('chosen')).toBe('a\rb\r');
    }
  });

  test.each([
    [
      '',
      'o n e Return n e w Return Up Return',
      '0||x y\n1|first|x y One\n2||x y new\n1||x y end2\n',
    ],
    [
      'markup-rows no-custom',
      'z Return BackSpace h i d Return Escape',
      '0||x y\n1||x y <b>two</b>\n',
    ],
    ['use-hot-keys', 'alt+2 Up alt+1', '0||x y\n11|first|x y One\n10||x y end11\n'],
  ])('a script mode with the headers %j and the keys %s', async (headers, keys, calls) => {
    const argv = ['rofi', '-show', 'm', '-modi', `m:env 'HEADERS=${headers}' mode "x y"`];
    const results = [];
    for (const run of [both.real, both.link]) {
      both.home.write('calls', '');
      results.push({ ...(await run(argv, '', keys)), calls: both.home.read('calls') });
    }
    expect(results[0].calls).toBe(calls);
    expect(results[1]).toEqual(results[0]);
  });
});
