import { expect, test } from 'vitest';
import { added, command, openPicker } from '../driver.ts';

const fallback = (name, { list = false, isRisky = false, ...entry } = {}) => ({
  entry: command(name, { id: `?${name}`, names: [], input: {}, ...entry }),
  field: { key: 'text', list },
  isRisky,
});
const WEB = fallback('search', { list: true, input: { engine: 'a' } });
const SHELL = fallback('shell', { isRisky: true });
const suggestions = (query, ...entries) => ({ type: 'suggestions', query, entries });

test('fallbacks take a query that nothing matches, as it was typed, and learn nothing', () => {
  const picker = openPicker({ fallbacks: [WEB, SHELL] }).type(` --x "$(y) `);
  expect(picker.titles()).toEqual(['search: --x "$(y)', 'shell: --x "$(y)']);
  const [{ invocation, chosen }] = picker.type('<Enter>').requests('run');
  expect(invocation).toEqual({ command: 'search', input: { engine: 'a', text: ['--x "$(y)'] } });
  expect(chosen).toBeUndefined();
});

test.each([
  ['lock', ['lock']],
  ['greet Ada', ['greet']],
  ['chrome browser', ['Google Chrome', 'search: chrome browser']],
])('%j lists %j', (query, titles) => {
  expect(
    openPicker({ fallbacks: [WEB] })
      .type(query)
      .titles(),
  ).toEqual(titles);
});

test('an answer hides them, and only the default ones go below a quicklink', () => {
  const fallbacks = [WEB, fallback('default', { fallback: true })];
  const picker = openPicker({ fallbacks, suggests: true }).type('2+2');
  expect(picker.send(suggestions('2+2', added('calc', '4'))).titles()).toEqual(['4']);
  picker.send(suggestions('2+2', added('quicklink', 'link', { fallback: true })));
  expect(picker.titles()).toEqual(['search: 2+2', 'link', 'default: 2+2']);
});

test.each([
  [[SHELL], 'zzz<Enter>'],
  [[SHELL], 'zzz<Enter><Enter>'],
  [[SHELL], 'zzz<Shift+Enter><Enter>'],
  [[SHELL], 'zzz<Ctrl+T><Enter>'],
  [[WEB, SHELL], 'zzz<Down><Enter>'],
])('keys typed ahead never reach a shell: %#', (fallbacks, script) => {
  const settled = openPicker({ fallbacks }).type(script).wait();
  const slow = openPicker({ fallbacks, suggests: true }).type(script).wait();
  const early = openPicker(null).type(script).wait();
  slow.send(suggestions('zzz'));
  early.send({ type: 'catalog', entries: [], problems: [], suggests: false, fallbacks });
  const runs = [settled, slow, early].flatMap((picker) => picker.runs());
  expect(runs.map((run) => run.command)).not.toContain('shell');
});

test('once there was time to read it, Enter runs the line; another letter starts the wait anew', () => {
  const picker = openPicker({ fallbacks: [SHELL] })
    .type('zz')
    .wait()
    .type('z<Enter>');
  expect([picker.runs(), picker.model.notice.text]).toEqual([[], expect.stringContaining('again')]);
  expect(picker.wait().type('<Enter>').runs()).toEqual([
    { command: 'shell', input: { text: 'zzz' } },
  ]);
});
