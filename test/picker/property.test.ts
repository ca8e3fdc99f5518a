import fc from 'fast-check';
import { expect, test } from 'vitest';
import { update } from '../../src/picker/update.ts';
import { added, keys, openPicker } from './driver.ts';

const KEYS = keys(
  'gry <Enter><Enter><Escape><Down><Up><Tab><Ctrl+K><Ctrl+T><Ctrl+C><Ctrl+O><Ctrl+W><Backspace><F1><Alt+A><Ctrl+End>',
);
const ROWS = [{ title: 'green' }, { title: 'grey', disabled: true }, { title: 'yellow' }];
const FIELDS = [
  { key: 'a', name: 'a', type: 'string', required: true, computed: true },
  { key: 'b', name: 'b', type: 'boolean' },
  { key: 'c', name: 'c', type: 'enum', values: ['grey', 1], list: true },
];
const PROMPTS = [
  { kind: 'ask' },
  { kind: 'confirm' },
  { kind: 'form', fields: FIELDS, values: {}, errors: {} },
  {
    kind: 'pick',
    rows: ROWS,
    multiple: true,
    preview: true,
    actions: [{ title: 'O', key: 'Ctrl+O' }],
  },
  { kind: 'pick', rows: [], streaming: true },
];

/** Plays the host's side by the protocol's rules, and checks the picker's side against them. */
function simulate() {
  const picker = openPicker({ suggests: true });
  const runs = new Map();
  let [visible, seen, lastId] = [true, 0, 0];

  function hear({ type, token, input }) {
    const run = runs.get(token);
    if (type === 'run') runs.set(token, {});
    if (type === 'detach') {
      expect(run.prompt).toBeUndefined();
      runs.delete(token);
    }
    if (input?.type === 'cancel') Object.assign(run, { cancelled: true, prompt: undefined });
    if (input?.type === 'dismissed') run.dismissing = false;
    if (input?.type !== 'answer' && input?.type !== 'back') return;
    expect(input.id).toBe(run.prompt.id);
    if (input.answer) expect(input.answer.kind).toBe(run.prompt.kind);
    if (input.answer?.rows) expect(input.answer.rows.map((row) => row % 3)).not.toContain(1);
    run.prompt = undefined;
  }

  function settle() {
    for (const effect of picker.effects.slice(seen)) {
      if (effect.type === 'show' || effect.type === 'hide') visible = effect.type === 'show';
      if (effect.request ?? effect.after) hear(effect.request ?? effect.after);
    }
    seen = picker.effects.length;
    const { list } = picker.screen();
    if (list) expect(list.rows(0, list.count)[list.selected] !== undefined).toBe(list.count > 0);
    for (const run of runs.values()) {
      expect(run.dismissing).toBeFalsy();
      if (run.prompt) expect(visible).toBe(true);
    }
  }

  function runMove(which, move) {
    const [token, run] = [...runs][which % runs.size] ?? [];
    if (!run) return;
    const id = run.prompt?.id;
    if (run.prompt?.kind === 'pick')
      picker.event({ type: 'rows', id, rows: ROWS, done: move > 4 }, token);
    else if (run.prompt)
      picker.event({ type: 'choices', id, key: 'a', choices: [{ value: 'g' }] }, token);
    else if (run.cancelled || move > 6) {
      runs.delete(token);
      const content = move % 2 ? { kind: 'text', text: 'x' } : undefined;
      picker.done({ status: run.cancelled ? 'cancelled' : 'ok', content }, token);
    } else if (move === 5) picker.event({ type: 'output', stream: 'stdout', text: 'x' }, token);
    else if (move === 6) {
      run.dismissing = true;
      picker.event({ type: 'dismiss' }, token);
    } else {
      run.prompt = { id: ++lastId, kind: PROMPTS[move].kind };
      picker.prompt(PROMPTS[move], lastId, token);
    }
  }

  const moves = {
    key(which) {
      const before = JSON.stringify(picker.model);
      const message = visible ? KEYS[which % KEYS.length] : { type: 'open', now: 0 };
      update(picker.model, message);
      expect(JSON.stringify(picker.model)).toBe(before);
      visible = true;
      picker.send(message);
    },
    run: runMove,
    attach() {
      runs.set(`outside-${++lastId}`, {});
      picker.attach(`outside-${lastId}`);
    },
    suggest: () =>
      picker.send({
        type: 'suggestions',
        query: picker.model.search.line.text,
        entries: [added('calc', '4')],
      }),
    wait: () => picker.wait(),
    close: () => picker.send({ type: 'close' }),
  };
  return {
    play([kind, which, move]) {
      moves[kind](which, move);
      settle();
    },
    isVisible: () => visible,
    openPrompts: () => [...runs.values()].filter((run) => run.prompt),
  };
}

test('whatever happens, a prompt is on show or queued until it gets one fitting reply', () => {
  const kind = fc.constantFrom(
    ...'key key key key key run run run attach suggest wait close'.split(' '),
  );
  const moves = fc.array(fc.tuple(kind, fc.nat(1000), fc.nat(8)), { minLength: 30, maxLength: 80 });
  const property = fc.property(moves, (played) => {
    const simulation = simulate();
    for (const move of played) simulation.play(move);
    for (const _ of played) if (simulation.isVisible()) simulation.play(['close']);
    expect([simulation.isVisible(), simulation.openPrompts()]).toEqual([false, []]);
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});
