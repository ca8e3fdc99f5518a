import { describe, expect, test } from 'vitest';
import { wired } from '../wired.ts';

const menu = [
  { id: 'open', title: 'Open' },
  { id: 'copy', title: 'Copy' },
  { id: 'pin', title: 'Pin', key: 'Ctrl+Shift+P' },
  {
    id: 'move',
    title: 'Move',
    submenu: [
      { id: 'up', title: 'Up' },
      { id: 'down', title: 'Down' },
    ],
  },
];
const rows = (...ids) => ids.map((id) => ({ id, title: id }));
const list = (more = {}) => ({
  kind: 'pick',
  message: '',
  rows: rows('a', 'b', 'c'),
  menu,
  ...more,
});
const text = (key, more = {}) => ({ key, name: key, type: 'string', ...more });
const form = (fields, more = {}) => ({
  kind: 'form',
  message: '',
  fields,
  values: {},
  errors: {},
  menu,
  ...more,
});

async function shown(view, onEvent = (_event) => undefined) {
  const wire = wired();
  const events = [];
  const handle = wire.dialogue.open(view, {
    event(event) {
      events.push(event);
      return onEvent(event);
    },
  });
  await wire.settle();
  const update = (next) => {
    handle.update(next);
    return wire.settle();
  };
  const heard = (wanted) => events.filter(({ type }) => type === wanted);
  const typed = (script) => {
    wire.picker.type(script);
    return wire.settle();
  };
  return { ...wire, handle, update, heard, typed };
}

describe('a menu', () => {
  test.each([
    [true, 'up'],
    [false, 'down'],
  ])('tells of the search in a submenu, and with filtered %s runs %s', async (filtered, action) => {
    const searching = [{ ...menu[3], searches: true, filtered }];
    const { typed, heard } = await shown(list({ menu: searching }));
    await typed('<Enter>do<Enter>');
    expect(heard('panel-search').at(-1)).toMatchObject({ submenu: 'move', text: 'do' });
    expect(heard('action').at(-1).action).toBe(action);
  });

  test('holds Enter in a submenu until it has loaded', async () => {
    const { typed, heard, update } = await shown(
      list({ menu: [{ ...menu[3], submenu: [], loading: true }] }),
    );
    await typed('<Enter><Enter>');
    await update(list({ menu: [menu[3]] }));
    expect(heard('action').map(({ action }) => action)).toEqual(['move', 'up']);
  });

  test.each([
    ['<Down><Enter>', ['open b']],
    ['<Ctrl+Enter>', ['copy a']],
    ['<Alt+Enter>', ['copy a']],
    ['c<Ctrl+Shift+P><Enter>', ['pin c', 'open c']],
    ['<Ctrl+K>move<Enter>dow<Enter>', ['move a', 'down a']],
    ['<Ctrl+K>move<Enter><Escape>cop<Enter>', ['move a', 'copy a']],
    ['zzz<Enter>', ['open undefined']],
  ])('%s runs %j, and the view stays', async (script, actions) => {
    const { typed, heard } = await shown(list());
    const picker = await typed(script);
    expect(heard('action').map(({ action, row }) => `${action} ${row}`)).toEqual(actions);
    expect(picker.view()).toMatchObject({
      busy: false,
      panel: undefined,
      screen: { kind: 'pick' },
    });
  });

  test('closes when its row is taken away', async () => {
    const { typed, update } = await shown(list());
    await typed('<Ctrl+K>');
    expect((await update(list({ rows: rows('z', 'a') }))).view().panel?.title).toBe('a');
    expect((await update(list({ rows: rows('z') }))).view().panel).toBeUndefined();
  });

  test("gains a toast's items for as long as that is up", async () => {
    const { dialogue, settle, typed, heard } = await shown(list());
    const toast = { title: 'Deleted', menu: [{ id: 'undo', title: 'Undo', key: 'Ctrl+Z' }] };
    dialogue.emit({ type: 'toast', toast });
    await settle();
    expect((await typed('<Ctrl+Z>')).wait().view().toast).toBeUndefined();
    await typed('<Ctrl+Z>');
    expect(heard('action')).toMatchObject([{ action: 'undo' }]);
  });

  test('whose handler throws fails the run', async () => {
    const { typed, controller } = await shown(list(), ({ type }) => {
      if (type === 'action') throw new Error('no luck');
    });
    await typed('<Enter>');
    expect(controller.signal.reason.message).toBe('no luck');
  });
});

describe('a stack of views', () => {
  test('gives keys typed ahead to the view that an action opens, and Escape goes back', async () => {
    const view = await shown(list(), ({ type }) => {
      if (type === 'action') view.dialogue.open(list({ rows: rows('x', 'y') }), {});
    });
    expect((await view.typed('<Down><Enter>y')).titles()).toEqual(['y']);
    const picker = await view.typed('<Escape>');
    expect([picker.screen().input.text, picker.selected()]).toEqual(['', 'b']);
    expect(view.controller.signal.aborted).toBe(false);
    await view.typed('<Escape>');
    expect(view.controller.signal.aborted).toBe(true);
  });

  test.each([
    [false, true],
    [true, false],
  ])('has alerts; Enter in one with destructive %s answers %s', async (destructive, yes) => {
    const { dialogue, settle, typed, update } = await shown(list());
    const answer = dialogue.show({ kind: 'confirm', message: 'Sure?', destructive });
    await settle();
    const picker = await update(list({ rows: rows('new') }));
    expect([picker.view().alert?.message, picker.titles()]).toEqual(['Sure?', ['new']]);
    expect((await typed('<Enter>')).view().alert).toBeUndefined();
    expect(await answer).toEqual({ kind: 'confirm', yes });
  });
});

describe('an update of a list', () => {
  test.each([
    ['', ['z', 'a', 'b'], 'a'],
    ['<Down>', ['c', 'a', 'b'], 'b'],
    ['<Down>', ['a', 'c'], 'c'],
    ['<Up>', ['a', 'b'], 'b'],
  ])('after %j, the rows %j leave %s selected', async (script, ids, selected) => {
    const { typed, update, heard } = await shown(list());
    await typed(script);
    expect((await update(list({ rows: rows(...ids) }))).selected()).toBe(selected);
    expect(heard('select').at(-1).row).toBe(selected);
  });

  test('that echoes older text leaves newer typing alone, and a current one sets the text', async () => {
    const { picker, handle, toRun, toPicker, update, heard } = await shown(list({ query: '' }));
    picker.type('a');
    await toRun();
    handle.update(list({ query: 'a' }));
    picker.type('b');
    toPicker();
    expect(picker.screen().input.text).toBe('ab');
    await toRun();
    expect((await update(list({ query: 'c' }))).titles()).toEqual(['c']);
    expect(heard('query').map((event) => event.text)).toEqual(['a', 'ab']);
  });

  test('may set the selection, or bring a view of another kind', async () => {
    const { update } = await shown(list());
    expect((await update(list({ selected: 2 }))).selected()).toBe('c');
    const content = { kind: 'markdown', text: 'Gone' };
    expect((await update({ kind: 'detail', message: '', content })).screen().content).toEqual(
      content,
    );
  });

  test("keeps another launcher's way of matching", async () => {
    const imitates = { matching: { method: 'normal' }, keys: {} };
    const { typed, update } = await shown(list({ imitates }));
    await update(list({ imitates, rows: rows('xab', 'a b', 'ab') }));
    expect((await typed('ab')).titles()).toEqual(['xab', 'ab']);
  });
});

test('Enter waits while a list that searches for itself is loading', async () => {
  const view = await shown(list({ filtered: true }), ({ type }) => {
    if (type === 'query') view.handle.update(list({ filtered: true, loading: true }));
  });
  expect((await view.typed('zz<Enter>')).titles()).toEqual(['a', 'b', 'c']);
  expect(view.heard('action')).toEqual([]);
  await view.update(list({ filtered: true, rows: rows('found', 'a') }));
  expect(view.heard('action')).toMatchObject([{ row: 'found' }]);
});

test('each further page is asked for once, near the end', async () => {
  const page = (count) =>
    list({ hasMore: true, rows: rows(...Array.from({ length: count }, (_, at) => `${at}`)) });
  const { typed, update, heard } = await shown(page(30));
  expect(heard('more')).toHaveLength(0);
  await typed('<Ctrl+End><Up><Up>');
  await update(page(60));
  expect(heard('more')).toHaveLength(1);
  await typed('<Ctrl+End>');
  expect(heard('more')).toHaveLength(2);
});

test("a search keeps each section's rows together, with the best section first", async () => {
  const row = (title, section) => ({ title, section: { title: section } });
  const all = [
    row('a big tea pot', 'Ware'),
    row('steam', 'Other'),
    row('tea', 'Drinks'),
    row('protean', 'Drinks'),
  ];
  const picker = await (await shown(list({ rows: all }))).typed('tea');
  expect(picker.rows().map(({ section, title }) => [section, title])).toEqual([
    ['Drinks', 'tea'],
    [undefined, 'protean'],
    ['Ware', 'a big tea pot'],
    ['Other', 'steam'],
  ]);
});

// a b c
// d
// e f g   (another section)
// h i
test.each([
  ['<Right><Right><Right>', 'd'],
  ['<Left>', 'i'],
  ['<Right><Down>', 'd'],
  ['<Down><Down><Right><Right><Down>', 'i'],
  ['<Ctrl+End><Up>', 'f'],
  ['<Right><Up>', 'b'],
  ['<PageDown>', 'h'],
])('in a grid, %s reaches %s', async (script, title) => {
  const cells = [...'abcdefghi'].map((id) => ({
    id,
    title: id,
    section: { title: `${id < 'e'}` },
  }));
  const { typed } = await shown(list({ rows: cells, grid: { columns: 3 } }));
  expect((await typed(script)).selected()).toBe(title);
});

describe('a live form', () => {
  const values = (picker) => picker.screen().fields.map(({ input }) => input.text);

  test('tells of changes and of the focus, and skips notes', async () => {
    const { typed, heard } = await shown(
      form([text('tip', { control: 'note' }), text('a'), text('b')]),
    );
    await typed('x<Tab>y<Tab><Ctrl+Shift+Enter>');
    expect(heard('change')).toMatchObject([
      { key: 'a', value: 'x' },
      { key: 'b', value: 'y' },
    ]);
    expect(heard('focus').map(({ key }) => key)).toEqual(['b', 'a']);
    expect(heard('action')).toEqual([
      { type: 'action', action: 'copy', values: { a: 'x', b: 'y' } },
    ]);
  });

  test('takes the values of an update, but for a field with newer typing', async () => {
    const fields = [text('a'), text('b')];
    const { picker, handle, toPicker, settle, update } = await shown(form(fields));
    handle.update(form(fields, { values: { a: 'stale', b: 'set' } }));
    picker.type('new');
    toPicker();
    expect(values(await settle())).toEqual(['new', 'set']);
    await update(form([text('first'), ...fields], { errors: { b: 'Wrong' } }));
    expect(values(picker.type('!'))).toEqual(['', 'new!', 'set']);
    expect(picker.screen().fields[2].error).toBe('Wrong');
  });

  test.each([
    ['<Enter>', 'x'],
    ['<Down><Enter><Enter>', 'y'],
    ['why<Ctrl+Enter>', 'y'],
    ['nonsense<Tab><Enter>', 'x'],
  ])('with %s, a dropdown gives %j', async (script, value) => {
    const options = [
      { value: 'x', title: 'Ex' },
      { value: 'y', title: 'Why' },
    ];
    const { typed, heard } = await shown(form([text('a', { options })], { values: { a: 'x' } }));
    await typed(script);
    expect(heard('action')).toMatchObject([{ action: 'open', values: { a: value } }]);
  });

  test('has fields of several lines, which keep what is pasted', async () => {
    const { picker, typed, heard } = await shown(form([text('a', { control: 'multiline' })]));
    picker.send({ type: 'paste', text: 'one\r\n\r\ntwo' });
    await typed('<Enter>x<Up><Home>-<Up><Up>!<Ctrl+Enter>');
    expect(heard('action')[0].values.a).toBe('!one\n\n-two\nx');
  });
});

test('in a list that follows its selection, Enter waits for the menu of the new row', async () => {
  const wire = wired();
  const actions = [];
  const listAt = (row) => list({ follows: true, menu: [{ id: `open ${row}`, title: 'Open' }] });
  const view = wire.dialogue.open(listAt('a'), {
    event({ type, row, action }) {
      if (type === 'select') view.update(listAt(row));
      if (type === 'action') actions.push(action);
    },
  });
  (await wire.settle()).type('<Down><Down><Enter>');
  await wire.settle();
  expect(actions).toEqual(['open c']);
});

test('a dropdown that searches by itself keeps its text while its options arrive', async () => {
  const user = (...values) =>
    form([text('user', { searches: true, options: values.map((value) => ({ value })) })]);
  const { heard, typed, update } = await shown(user());
  await typed('ad');
  await update(user('Lovelace', 'Smith'));
  await typed('a');
  await typed('<Down><Enter>');
  expect(heard('search').at(-1)).toEqual({ type: 'search', key: 'user', text: 'ada' });
  expect(heard('change').at(-1)).toEqual({ type: 'change', key: 'user', value: 'Smith' });
});
