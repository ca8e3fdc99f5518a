import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { completions, dates } from '../../../src/run/input/completions.ts';
import { testHome } from '../../support/home.ts';

const WEDNESDAY = new Date(2031, 11, 31, 23, 30);

test.each([
  ['', false, ['2031-12-31', '2032-01-01', '2032-01-07']],
  ['TOM', false, ['2032-01-01']],
  ['wed', false, ['2032-01-07']],
  ['fri', false, ['2032-01-02']],
  ['in 2 weeks', false, ['2032-01-14']],
  ['+3d', false, ['2032-01-03']],
  ['tomorrow 9:05', true, ['2032-01-01 09:05']],
  ['tomorrow 25:00', true, []],
  ['2031-05-06', false, []],
])('the date %j (with a time: %s) may be %j', (text, withTime, values) => {
  expect(dates(text, withTime, WEDNESDAY).map(({ value }) => value)).toEqual(values);
});

test('paths are completed in any case, with hidden ones only when asked for', async () => {
  const home = testHome();
  for (const file of ['Notes/a', 'news.txt', '.secret']) home.write(`here/${file}`, '');
  symlinkSync('Notes', home.path('here/nook'));
  const offered = async (control, text) =>
    (await completions(control, `${home.path('here')}/${text}`)).map(({ title }) => title);
  expect(await offered('path', '')).toEqual(['news.txt', 'nook/', 'Notes/']);
  expect(await offered('folder', 'N')).toEqual(['nook/', 'Notes/']);
  expect(await offered('path', '.')).toEqual(['.secret']);
  expect(await offered('path', 'missing/x')).toEqual([]);
});
