/** The headers that Debian's rofi is too old for, and switching between modes. */
import { expect, test } from 'vitest';
import { findModes } from '../../../../src/builtins/rofi/modes/find-modes.ts';
import { runModes } from '../../../../src/builtins/rofi/modes/switcher.ts';
import { parseRofi } from '../../../../src/builtins/rofi/programs/rofi.ts';
import { joinWords } from '../../../../src/system/words.ts';
import { running } from '../../../picker/driver.ts';

const mode = (name: string, script: string) => `${name}:${joinWords(['bash', '-c', script, name])}`;

/** Types each of `keys` into one list, and gives the lists that were shown. */
async function drive(argv: string[], keys: string[]) {
  const call = parseRofi(argv);
  const shown = [];
  const show = async (prompt) => {
    shown.push({ ...prompt, titles: prompt.rows.map(({ title }) => title) });
    const [answer] = running()
      .prompt(prompt)
      .type(keys[shown.length - 1] ?? '')
      .answers();
    return answer ?? Promise.reject('left');
  };
  const ran = runModes(findModes(call), call.options, {
    show,
    signal: new AbortController().signal,
  });
  await ran.catch((error) => (error === 'left' ? undefined : Promise.reject(error)));
  return shown;
}

const run = (script: string, ...keys: string[]) =>
  drive(['-show', 'm', '-modi', mode('m', script)], keys);

test('data, prompt and message last, and colours do not', async () => {
  const script = String.raw`[ $ROFI_RETV = 0 ] &&
    printf '\0%s\x1f%s\n' data é Prompt P message '<b>M</b>' urgent 0 urgent 1
    echo "$ROFI_RETV $ROFI_DATA"; echo b`;
  const [first, second, third] = await run(script, '<Enter>', '<Shift+Delete>');
  expect(first.rows.map(({ tone }) => tone)).toEqual(['urgent', 'urgent']);
  expect(second).toMatchObject({ message: 'P', note: 'M', titles: ['1 é', 'b'] });
  expect(second.rows[0].tone).toBeUndefined();
  expect(third.titles[0]).toBe('3 é');
});

test('the keep headers govern the step away from their list', async () => {
  const script = String.raw`case $1 in
    '') printf '\0%s\x1ftrue\n' keep-filter keep-selection ;;
    a2) printf '\0keep-selection\x1ftrue\n' ;;
    a3) printf '\0new-selection\x1f0\n' ;;
    esac; printf 'a%s\n' 1 2 3`;
  const shown = await run(script, 'a<Down><Enter>', '<Down><Enter>', '<Down><Down><Enter>');
  expect(shown.map(({ query, selected }) => [query, selected])).toEqual([
    ['', undefined],
    ['a', 1],
    ['', 0],
    ['', undefined],
  ]);
});

test('delim counts from the next line, and in later calls', async () => {
  const script = String.raw`[ -z "$1" ] && printf '\0delim\x1f|\n'; printf 'a\nb|c'`;
  const shown = await run(script, '<Enter>');
  expect(shown.map(({ titles }) => titles)).toEqual([
    ['a\nb', 'c'],
    ['a\nb', 'c'],
  ]);
});

test('an empty first call stays open, and typed text arrives as one argument', async () => {
  const [first, second] = await run('[ -z "$1" ] || echo "$1"', '$(id) "x<Enter>');
  expect([first.titles, second.titles]).toEqual([[], ['$(id) "x']]);
});

test('keys switch modes and keep the query, and a missing plugin is passed over', async () => {
  const modes = [mode('a', 'echo 1'), 'calc', mode('b', 'echo 2')].join('#');
  const shown = await drive(
    ['-modi', modes, '-show', 'b', '-display-a', 'Aa'],
    ['x<Shift+Right>', '<Alt+2>', '<Alt+1>'],
  );
  expect(shown.map(({ message, query }) => `${message} ${query}`)).toEqual([
    'b ',
    'Aa x',
    'b x',
    'Aa x',
  ]);
});

test('combi hands a row to the mode that listed it', async () => {
  const parts = [mode('a', 'echo one'), mode('b', 'echo "two$1"')].join();
  const shown = await drive(['-show', 'combi', '-combi-modi', parts], ['<Down><Enter>']);
  expect(shown.map(({ titles }) => titles)).toEqual([['one', 'two'], ['twotwo']]);
});

test.each([
  ['m:/no/such/script', 'it was not found'],
  ['m:/', 'it is not executable'],
  ['m: ', 'cannot run the mode'],
  [mode('m', 'printf %04000000d 0'), 'too long to be an argument'],
  ['m:yes', 'printed over 16 MiB'],
])('%s fails clearly', async (modi, message) => {
  await expect(drive(['-show', 'm', '-modi', modi], ['<Enter>'])).rejects.toThrow(message);
});

test('a script is told what was typed, besides the row', async () => {
  const [, second] = await run('echo "row:$ROFI_INPUT"', 'ow<Enter>');
  expect(second.titles).toEqual(['row:ow']);
});

test('a header may end in CRLF or a space', async () => {
  const script = String.raw`printf '\0prompt\x1fP\r\n\0markup-rows\x1ftrue \n<b>a</b>\n'`;
  expect(await run(script)).toMatchObject([{ message: 'P', titles: ['a'] }]);
});
