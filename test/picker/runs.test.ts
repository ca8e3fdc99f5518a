import { describe, expect, test } from 'vitest';
import { openPicker, running } from './driver.ts';

const ASK = { kind: 'ask' };
const output = (text) => ({ type: 'output', stream: 'stdout', text });
const result = (text) => ({ content: { kind: 'text', text } });
const CLOSE = { type: 'close' };
const closed = () => {
  const picker = openPicker().send(CLOSE);
  picker.effects.length = 0;
  return picker;
};

test('the search stays up for a moment, and then the run is shown', () => {
  const picker = running();
  expect(picker.view()).toMatchObject({ busy: true, screen: { kind: 'search' } });
  expect(picker.wait().screen()).toMatchObject({ kind: 'output', status: 'running' });
});

test.each([
  ['nothing', {}, ['hide'], 'search'],
  ['empty text', result(''), ['hide'], 'search'],
  ['a result', result('hi'), [], 'output'],
  ['a failure', { status: 'failed', failure: { message: 'no' } }, [], 'output'],
  ['a cancellation', { status: 'cancelled' }, [], 'search'],
])('a run that ends with %s', (_, outcome, window, screen) => {
  const picker = running().done(outcome);
  expect([picker.window(), picker.screen().kind]).toEqual([window, screen]);
});

test('Escape steps back from a prompt or a result to the search as it was', () => {
  const cancelled = running().prompt(ASK).type('<Escape>').done({ status: 'cancelled' });
  expect(cancelled.inputs()).toEqual([{ type: 'back', id: 1 }]);
  expect(cancelled.screen().input.text).toBe('lock');
  expect(running().done(result('hi')).type('<Escape>').screen().input.text).toBe('lock');
});

test.each([
  ['<Escape><Ctrl+U>gr', 'gr', []],
  ['<Escape><Escape>', '', ['hide']],
  ['<Escape><Escape>gr', '', ['hide']],
  ['<Enter>hunter2', 'lock', []],
])(
  'after %s in a prompt whose run is slow to be cancelled, the search holds %j',
  (script, text, window) => {
    const picker = running().prompt(ASK).type(script).done({ status: 'cancelled' });
    expect([picker.screen().input.text, picker.window(), picker.model.held]).toEqual([
      text,
      window,
      [],
    ]);
  },
);

test('Ctrl+C cancels a run, whose output stays', () => {
  const picker = running().event(output('a\n')).type('<Ctrl+C>');
  expect([picker.inputs(), picker.screen().status]).toEqual([[{ type: 'cancel' }], 'cancelling']);
  expect(picker.done({ status: 'cancelled' }).screen()).toMatchObject({
    status: 'cancelled',
    lines: [[{ text: 'a' }]],
  });
});

test.each([
  [result('\x1b[1mhi'), 'hi'],
  [{ content: { kind: 'table', columns: ['a', 'b'], rows: [['1\t', '2']] } }, 'a\tb\n1 \t2'],
  [{}, 'log'],
  [{ status: 'failed', failure: { message: 'no', hint: 'Try.' } }, 'log\nno\nTry.'],
])('copying %j', (outcome, text) => {
  const picker = running().event(output('log\n')).done(outcome).type('<Ctrl+C>');
  expect(picker.requests('copy')).toEqual([{ type: 'copy', text }]);
});

test('Ctrl+K opens the action panel over a run that has printed nothing', () => {
  expect(running().wait().type('<Ctrl+K>cancel<Enter>').inputs()).toEqual([{ type: 'cancel' }]);
});

test('closing cancels an open prompt, and detaches from work under way', () => {
  expect(running().prompt(ASK).send(CLOSE).inputs()).toEqual([{ type: 'cancel' }]);
  const working = running().prompt(ASK).type('<Enter>').send(CLOSE);
  expect(working.requests('detach')).toEqual([{ type: 'detach', token: 't-1' }]);
  expect(working.inputs().map((input) => input.type)).toEqual(['answer']);
});

test('a withdrawn prompt takes no answer', () => {
  const picker = running().prompt(ASK).event({ type: 'withdraw', id: 1 }).type('<Enter>');
  expect([picker.screen().kind, picker.inputs()]).toEqual(['output', []]);
});

describe('dismiss', () => {
  const DISMISS = { type: 'dismiss' };

  test('hides the window before the run is told, and a result reopens it', () => {
    const picker = running().event(DISMISS);
    const after = { type: 'run-input', token: 't-1', input: { type: 'dismissed' } };
    expect([picker.effects.at(-1), picker.inputs()]).toEqual([{ type: 'hide', after }, []]);
    expect(picker.done(result('hi')).window()).toEqual(['hide', 'show']);
  });

  test('the end of a dismissed run leaves a new search alone', () => {
    const picker = running().event(DISMISS).send({ type: 'open', now: 0 }).type('gr').done();
    expect([picker.window(), picker.screen().input.text]).toEqual([['hide'], 'gr']);
  });

  test('is answered even for a run that has been let go', () => {
    expect(running().send(CLOSE).event(DISMISS).inputs()).toEqual([{ type: 'dismissed' }]);
  });
});

describe('runs begun elsewhere', () => {
  test('open the window once they have something to show, and close it when they end', () => {
    const picker = closed().attach('a');
    expect(picker.window()).toEqual([]);
    picker.prompt(ASK, 1, 'a').type('<Escape>').done({ status: 'cancelled' }, 'a');
    expect(picker.window()).toEqual(['show', 'hide']);
  });

  test('give back the search that they interrupted', () => {
    const picker = openPicker()
      .type('gr')
      .attach('a')
      .prompt(ASK, 1, 'a')
      .type('x<Enter>')
      .done({}, 'a');
    expect([picker.window(), picker.screen().input.text]).toEqual([['show'], 'gr']);
  });

  test('wait behind a prompt, and get none of its keys', () => {
    const picker = running().prompt(ASK).type('hun').attach('a').prompt(ASK, 1, 'a');
    expect(picker.view().queued).toBe(1);
    picker.type('ter2<Enter>more').done();
    expect(picker.answers()).toEqual([{ kind: 'ask', text: 'hunter2' }]);
    expect(picker.view()).toMatchObject({ title: 'a', screen: { input: { text: '' } } });
    expect(picker.window()).toEqual([]);
  });

  test('do not wait behind a run that is only watched', () => {
    const picker = running().attach('a').prompt(ASK, 1, 'a').event(output('working'));
    expect(picker.view().title).toBe('a');
    expect(picker.type('<Enter>').done({}, 'a').view().title).toBe('lock');
  });

  test('are shown in turn when the window is closed on the one before', () => {
    const picker = running().prompt(ASK).attach('a').prompt(ASK, 1, 'a').send(CLOSE);
    expect([picker.view().title, picker.window(), picker.inputs('a')]).toEqual(['a', ['show'], []]);
  });

  test('one close is enough for results that have all been seen', () => {
    const picker = closed().attach('a').done(result('1'), 'a').attach('b').done(result('2'), 'b');
    expect(picker.view().title).toBe('b');
    expect([picker.send(CLOSE).window().at(-1), picker.model.runs]).toEqual(['hide', []]);
  });
});
