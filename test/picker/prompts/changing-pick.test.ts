import { expect, onTestFinished, test, vi } from 'vitest';
import { pick } from '../../../src/run/context/pick.ts';
import { wired } from '../wired.ts';

async function picking(items, options) {
  const wire = wired();
  const result = pick(wire.dialogue, items, options);
  result.catch(() => undefined);
  onTestFinished(() => wire.controller.abort());
  await wire.settle();
  const typed = (script) => {
    wire.picker.type(script);
    return wire.settle();
  };
  return { ...wire, result, typed };
}

/** A search whose answers the test gives, in any order. */
function heldSearch() {
  const calls = new Map();
  const search = (query, { signal }) =>
    new Promise((answer) => calls.set(query, { signal, answer }));
  return { calls, search };
}

test('a stale answer is dropped and its signal aborted, and Enter waits for the last', async () => {
  const { calls, search } = heldSearch();
  const { typed, settle, result } = await picking([], { search });
  await typed('ab<Enter>');
  expect([...calls].map(([query, { signal }]) => [query, signal.aborted])).toEqual([
    ['', true],
    ['a', true],
    ['ab', false],
  ]);
  calls.get('a').answer(['stale']);
  expect((await settle()).titles()).toEqual([]);
  calls.get('ab').answer(['unlike the query']);
  await settle();
  expect(await result).toBe('unlike the query');
});

test('in a grid, Right typed ahead waits for the cells too', async () => {
  const search = (query) => [`${query}1`, `${query}2`];
  const { typed, result } = await picking([], { search, grid: true });
  await typed('a<Right><Enter>');
  expect(await result).toBe('a2');
});

test('the last rows stay up during a search, and Escape aborts it', async () => {
  const { calls, search } = heldSearch();
  const { typed, result } = await picking(['recent'], { search });
  expect((await typed('a')).titles()).toEqual(['recent']);
  await typed('<Escape>');
  await expect(result).rejects.toThrow('cancelled');
  expect([...calls.keys(), calls.get('a').signal.aborted]).toEqual(['a', true]);
});

test('the best row is selected after a search, though the last one is still listed', async () => {
  const { typed } = await picking([], { search: (query) => (query ? ['new', 'old'] : ['old']) });
  expect((await typed('a')).selected()).toBe('new');
});

test('an Enter that finds no row leaves the query open to correction', async () => {
  const { typed, result } = await picking([], {
    search: (query) => (query === 'b' ? ['bee'] : []),
  });
  await typed('x<Enter><Backspace>b<Enter>');
  expect(await result).toBe('bee');
});

test('ticks last from one query to the next', async () => {
  const search = (query) => [`${query}1`, `${query}2`];
  const { typed, result } = await picking([], { search, multiple: true });
  await typed('a<Tab><Backspace>b<Down><Tab><Backspace>c<Enter>');
  expect(await result).toEqual(['a1', 'b2']);
});

test('the list comes back from an action with its query, dropdown and selection', async () => {
  const acted = [];
  const { typed } = await picking([], {
    search: (query, { dropdown }) => [`${dropdown} ${query} 1`, `${dropdown} ${query} 2`],
    dropdown: { title: 'Where', options: ['here', 'there'] },
    actions: [{ title: 'Note', key: 'Ctrl+O', run: (row) => acted.push(row) }],
  });
  const picker = await typed('q<Alt+P>the<Enter><Down><Ctrl+O><Ctrl+O>');
  expect(acted).toEqual(['there q 2', 'there q 2']);
  expect([picker.selected(), picker.screen().dropdown.title]).toEqual(['there q 2', 'there']);
});

test('refreshed rows change under a selection that follows its id, and the latest item is given', async () => {
  let jobs = [
    { pid: 1, title: 'one 0%' },
    { pid: 2, title: 'two 0%' },
  ];
  const { typed, settle, result } = await picking(() => jobs, { refresh: 5, id: ({ pid }) => pid });
  await typed('<Down>');
  jobs = [
    { pid: 2, title: 'two 90%' },
    { pid: 1, title: 'one 1%' },
  ];
  await vi.waitFor(async () => expect((await settle()).selected()).toBe('two 90%'), 20_000);
  await typed('<Enter>');
  expect(await result).toBe(jobs[0]);
});

test('after an action that deletes ticked rows, their ticks are gone and a neighbour is selected', async () => {
  let names = ['a', 'b', 'c'];
  const run = (name) => {
    names = names.filter((other) => other !== name);
  };
  const actions = [{ title: 'Delete', key: 'Ctrl+X', run }];
  const { typed, result } = await picking([], { search: () => names, multiple: true, actions });
  await typed('<Down><Tab><Ctrl+X><Enter>');
  expect(await result).toEqual(['c']);
});

test('rows of the same title stay apart', async () => {
  const twins = [
    { title: 'twin', age: 1 },
    { title: 'twin', age: 2 },
  ];
  const { typed, result } = await picking([], { search: () => twins });
  await typed('<Down><Enter>');
  expect(await result).toBe(twins[1]);
});

test("an item's own fields are not taken for a section, an id or accessories", async () => {
  const items = [
    { title: 'a', section: 1, id: 7, accessories: 'x' },
    { title: 'b', section: 2, id: 7 },
  ];
  const { picker } = await picking(items, {});
  expect(picker.rows().flatMap(({ section, accessories }) => section ?? accessories ?? [])).toEqual(
    [],
  );
});

test.each([
  [{ search: () => undefined }, 'ctx.pick needs a list of items, not undefined'],
  [{ search: () => [{ name: 'x' }] }, 'objects with a `title`'],
  [{ refresh: 0 }, 'refresh must be a number of milliseconds above 0, not 0'],
  [{ refresh: '5s' }, 'not 5s'],
  [{ grid: { columns: 2.5 } }, 'a whole number of columns, not 2.5'],
])('%j fails the run with a reason', async (options, reason) => {
  await expect((await picking([], options)).result).rejects.toThrow(reason);
});
