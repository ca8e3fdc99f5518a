import { describe, expect, test } from 'vitest';
import { openPicker, running } from '../driver.ts';

const rows = (...titles) => titles.map((title) => ({ title }));
const FRUIT = rows('apple', 'banana', 'cherry');
const pick = (options = {}) => running().prompt({ kind: 'pick', rows: FRUIT, ...options });
const stream = (picker, more, done = false) =>
  picker.event({ type: 'rows', id: 1, rows: more, done });

describe('pick', () => {
  const actions = [{ title: 'Peel', key: 'ctrl+o' }, { title: 'Eat' }];
  const gapped = [
    { title: 'head', disabled: true },
    ...rows('a'),
    { title: '-', disabled: true },
    ...rows('b'),
  ];

  test.each([
    [{}, 'ban<Enter>', { rows: [1], query: 'ban' }],
    [{}, 'zzz<Enter>', undefined],
    [{ query: 'ch' }, '<Enter>', { rows: [2] }],
    [{ selected: 1 }, '<Down><Enter>', { rows: [2] }],
    [{ selected: 99 }, '<Enter>', { rows: [0] }],
    [{ freeText: true }, 'zzz<Enter>', { rows: [], query: 'zzz' }],
    [{ freeText: true }, 'app<Ctrl+Enter>', { rows: [], query: 'app' }],
    [{ freeText: true }, 'app<Tab> pie<Ctrl+Enter>', { rows: [], query: 'apple pie' }],
    [{ multiple: true }, '<Up><Tab><Tab><Enter>', { rows: [0, 2] }],
    [{ multiple: true }, 'ch<Tab><Ctrl+U> <Enter>', { rows: [0, 2] }],
    [{ multiple: true }, '<Alt+A><Ctrl+Space><Enter>', { rows: [1, 2] }],
    [{ multiple: true }, '<Down><Enter>', { rows: [1] }],
    [
      { multiple: true, rows: [...FRUIT, { title: 'fig', ticked: true }] },
      '<Tab><Enter>',
      { rows: [0, 3] },
    ],
    [{ actions }, '<Down><Ctrl+O>', { rows: [1], action: 0 }],
    [{ actions }, '<Ctrl+K>eat<Enter>', { rows: [0], action: 1 }],
    [{ actions }, 'zzz<Ctrl+O>', undefined],
    [{ actions, freeText: true }, 'zzz<Ctrl+O>', undefined],
    [
      { actions, freeText: true, actsOnText: true },
      'zzz<Ctrl+O>',
      { rows: [], query: 'zzz', action: 0 },
    ],
    [{ rows: gapped }, '<Enter>', { rows: [1] }],
    [{ rows: gapped }, '<Down><Enter>', { rows: [3] }],
    [{ rows: gapped }, 'head<Enter>', undefined],
    [{ rows: [...FRUIT, { title: 'New', permanent: true }] }, 'zzz<Enter>', { rows: [3] }],
    [{ rows: rows('abc', 'ABC'), caseSensitive: true }, 'AB<Enter>', { rows: [1] }],
  ])('%j, %s', (options, script, answer) => {
    expect(pick(options).type(script).answers()).toMatchObject(answer ? [answer] : []);
  });

  test('an action is told whether its row was ticked or only selected', () => {
    const answer = (script) => pick({ multiple: true, actions }).type(script).answers()[0];
    expect([answer('<Tab><Ctrl+O>').ticked, answer('<Ctrl+O>').ticked]).toEqual([true, undefined]);
  });

  test('streamed rows leave the chosen row selected, though they match better', () => {
    const picker = pick({ rows: rows('a pear', 'a peach'), streaming: true }).type('pea<Down>');
    const chosen = picker.selected();
    stream(picker, rows(...Array(500).fill('pea')));
    expect([picker.titles()[0], picker.selected()]).toEqual(['pea', chosen]);
  });

  test('the action panel acts on the row that it was opened for', () => {
    const picker = pick({ rows: rows('a pear'), streaming: true, actions }).type('pea<Ctrl+K>');
    expect(stream(picker, rows('pea')).type('eat<Enter>').answers()).toMatchObject([{ rows: [0] }]);
  });

  test('the row that should start selected may come later', () => {
    expect(stream(pick({ rows: [], streaming: true, selected: 2 }), FRUIT).selected()).toBe(
      'cherry',
    );
  });

  test('a list that is still streaming ranks as if its rows had come at once', () => {
    const many = rows(...Array.from({ length: 2000 }, (_, at) => `row ${(at * 37) % 2000}`));
    const picker = pick({ rows: [], streaming: true }).type('1');
    for (let at = 0; at < many.length; at += 300) stream(picker, many.slice(at, at + 300));
    const whole = pick({ rows: many }).type('1');
    expect(picker.titles()).toEqual(whole.titles());
    expect(picker.screen().list.matched).toBe(whole.screen().list.matched);
  });

  test('Enter waits for a row that matches', () => {
    const picker = stream(pick({ rows: [], streaming: true }).type('cherry<Enter>'), rows('fig'));
    expect(stream(picker, FRUIT).answers()).toMatchObject([{ rows: [3] }]);
  });

  test('every row of a long list can be reached', () => {
    const many = rows(...Array.from({ length: 3000 }, (_, at) => `row ${at}`));
    expect(pick({ rows: many }).type('<Up>').selected()).toBe('row 2999');
    const { list } = pick({ rows: many }).type('row<Ctrl+End>').screen();
    expect([list.selected, list.matched]).toEqual([2999, 3000]);
  });

  test('a preview that comes late is not shown for another row', () => {
    const preview = (row) => ({
      type: 'preview',
      id: 1,
      row,
      content: { kind: 'text', text: `${row}` },
    });
    const picker = pick({ preview: true }).type('<Down>').event(preview(1)).event(preview(0));
    expect(picker.inputs().map((input) => input.row)).toEqual([0, 1]);
    expect(picker.screen().preview.content.text).toBe('1');
  });
});

describe('form', () => {
  const field = (key, extra = {}) => ({ key, name: key, kind: 'flag', type: 'string', ...extra });
  const who = field('who', { required: true });
  const loud = field('loud', { type: 'boolean', default: false });
  const port = field('port', { type: 'integer', default: 80 });
  const size = field('size', { type: 'enum', values: ['small', 'medium', 'large'] });
  const tags = field('tags', { list: true });
  const branch = field('branch', { computed: true, required: true });
  const form = (fields, values = {}, errors = {}) =>
    running().prompt({ kind: 'form', fields, values, errors });
  const choices = (...values) => ({
    type: 'choices',
    id: 1,
    key: 'branch',
    choices: values.map((value) => ({ value })),
  });

  test.each([
    [[who, loud], { loud: false }, 'Ada<Enter>', { who: 'Ada', loud: false }],
    [[who, loud], {}, 'Ada<Tab> <Enter>', { who: 'Ada', loud: true }],
    [[loud, who], {}, 'Ada<Up>y<Enter>', { who: 'Ada', loud: true }],
    [[who, field('what', { required: true })], {}, 'a<Enter>b<Enter>', { who: 'a', what: 'b' }],
    [[port], { port: '80' }, '443<Enter>', { port: '443' }],
    [[port], { port: '81' }, '<Enter>', { port: '81' }],
    [[size], {}, '<Enter>', { size: '' }],
    [[size], {}, 'lg<Enter>', { size: 'large' }],
    [[size], { size: 'small' }, '<Down><Enter>', { size: 'medium' }],
    [[size], { size: 'small' }, 'la<Enter>', { size: 'large' }],
    [[{ ...size, default: 'medium' }], { size: 'medium' }, '<Down><Enter>', { size: 'large' }],
    [[{ ...size, required: true }], {}, '<Enter>', { size: 'small' }],
    [[size, loud], {}, 'med<Tab><Enter>', { size: 'medium', loud: '' }],
    [[tags], {}, 'a b<Enter>c<Enter>d<Enter><Backspace><Enter>', { tags: ['a b', 'c'] }],
    [[{ ...size, list: true }], {}, 'la<Enter><Down><Enter><Enter>', { size: ['large', 'small'] }],
    [[], {}, '<Enter>', {}],
  ])('%#: %j %j, %s', (fields, values, script, expected) => {
    expect(form(fields, values).type(script).answers()).toEqual([
      { kind: 'form', values: expected },
    ]);
  });

  test('an error takes the focus, and goes once its field is edited', () => {
    const picker = form([who, port], { who: 'Ada', port: 'x' }, { port: 'not a number' });
    expect(picker.screen().fields[1]).toMatchObject({ focused: true, error: 'not a number' });
    expect(picker.type('<Backspace>').screen().fields[1].error).toBeUndefined();
  });

  test('choices are computed on arrival, and again only when another value has changed', () => {
    const picker = form([who, branch]).type('a<Tab>').event(choices('main'));
    picker.type('<Shift+Tab><Tab><Shift+Tab>b<Tab>');
    expect(picker.inputs().map((input) => input.values)).toEqual([{ who: 'a' }, { who: 'ab' }]);
  });

  test.each([
    ['dev<Enter>', 'develop'],
    ['topic<Enter>', 'topic'],
    ['dev<Ctrl+Enter>', 'dev'],
  ])('with choices on their way, %s gives %s', (script, value) => {
    const picker = form([branch]).type(script).event(choices('main', 'develop'));
    expect(picker.answers()).toEqual([{ kind: 'form', values: { branch: value } }]);
  });

  test('choices computed from a value that has since changed are never offered or taken', () => {
    const picker = form([who, branch]).type('a<Tab><Shift+Tab>b<Tab><Enter>');
    picker.event(choices('of a'));
    expect([picker.answers(), picker.screen().fields[1].options]).toEqual([[], undefined]);
    expect(picker.inputs().map((input) => input.values)).toEqual([{ who: 'a' }, { who: 'ab' }]);
    expect(picker.event(choices('of ab')).answers()).toMatchObject([
      { values: { branch: 'of ab' } },
    ]);
  });

  test.each([choices('main'), { ...choices(), error: 'no such user' }])(
    'what was last computed goes when the choices are asked for again: %j',
    (reply) => {
      const picker = form([who, branch]).type('a<Tab>').event(reply).type('<Shift+Tab>b<Tab>');
      expect(picker.screen().fields[1]).toMatchObject({ options: undefined, error: undefined });
    },
  );

  test('a failure to compute choices is shown beside the field', () => {
    const picker = form([branch]).event({ ...choices(), error: 'no git' });
    expect(picker.screen().fields[0]).toMatchObject({ error: 'no git', loading: false });
  });
});

test.each([
  [{ kind: 'ask', initial: 'A' }, 'da<Enter>', { kind: 'ask', text: 'Ada' }],
  [{ kind: 'confirm' }, '<Enter>', { kind: 'confirm', yes: false }],
  [{ kind: 'confirm' }, 'y', { kind: 'confirm', yes: true }],
  [{ kind: 'confirm' }, '<Left><Enter>', { kind: 'confirm', yes: true }],
])('%j, %s', (prompt, script, answer) => {
  expect(running().prompt(prompt).type(script).answers()).toEqual([answer]);
});

describe('keys typed before the prompt arrives', () => {
  test('answer one prompt after another, however slow the run is', () => {
    const picker = running().type('Adx<Backspace>').wait().type('a<Enter><Down><Enter>rest');
    picker
      .prompt({ kind: 'ask' })
      .prompt({ kind: 'pick', rows: FRUIT }, 2)
      .prompt({ kind: 'ask' }, 3);
    expect(picker.answers()).toMatchObject([{ text: 'Ada' }, { rows: [1] }]);
    expect(picker.screen().input.text).toBe('rest');
  });

  test('wait for rows that stream in', () => {
    const picker = running()
      .type('<Down><Enter>')
      .prompt({ kind: 'pick', rows: [], streaming: true, freeText: true });
    expect(stream(picker, FRUIT, true).answers()).toMatchObject([{ rows: [1] }]);
  });

  test.each([
    ['ends', (picker) => stream(picker, [], true)],
    ['has had its time', (picker) => picker.wait()],
  ])('take the best match once the stream %s, and not the first to come', (_, settle) => {
    const picker = openPicker({}, { streamPatienceMs: 1000 }).type('lock<Enter>main<Enter>');
    picker.prompt({ kind: 'pick', rows: [], streaming: true });
    for (const title of ['old-maintenance', 'main']) stream(picker, rows(title));
    expect(picker.answers()).toEqual([]);
    expect(settle(picker).answers()).toMatchObject([{ rows: [1] }]);
  });

  test.each([
    ['y', [{ kind: 'confirm', yes: true }]],
    ['y<Enter>', [{ kind: 'confirm', yes: true }]],
    ['<Enter>', []],
    ['yesterday<Enter>', []],
    ['<Left><Enter>', []],
  ])('%s answers a confirmation with %j', (script, answers) => {
    expect(running().type(script).prompt({ kind: 'confirm' }).answers()).toEqual(answers);
  });

  test('Enter held down answers nothing', () => {
    const repeat = { type: 'key', key: { name: 'Enter', repeat: true } };
    expect(running().send(repeat).prompt({ kind: 'ask' }).send(repeat).answers()).toEqual([]);
  });

  test('two quick Escapes step back twice', () => {
    const picker = running()
      .prompt({ kind: 'ask' })
      .type('<Escape><Escape>')
      .prompt({ kind: 'ask' }, 2);
    expect(picker.inputs()).toEqual([
      { type: 'back', id: 1 },
      { type: 'back', id: 2 },
    ]);
  });
});

test('a hidden input refuses a paste of several lines, which it would have to change', () => {
  const picker = running().prompt({ kind: 'ask', secret: true });
  picker.send({ type: 'paste', text: 'BEGIN\nEND\n' });
  expect(picker.view().notice).toMatchObject({ error: true });
  picker.send({ type: 'paste', text: 'token\r\n' }).type('<Enter>');
  expect(picker.answers()).toEqual([{ kind: 'ask', text: 'token' }]);
});
