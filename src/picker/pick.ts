/** A list to choose from: `ctx.pick` and `hub dmenu`. */
import type { Content, PickPrompt, PickRow } from '../protocol/run.ts';
import { type Line, lineOf } from './line.ts';
import type { Intent } from './model.ts';
import type { Reply } from './prompt.ts';
import { extended, rankerOf } from './ranking.ts';
import { clamp, moved } from './selection.ts';

export interface PickState {
  kind: 'pick';
  /** Its `rows` grow as they stream in. */
  prompt: PickPrompt;
  line: Line;
  /** Indexes of rows, best first: the head of the `total` that match, until more are needed. */
  matches: number[];
  total: number;
  /** An index of `matches`. */
  selected: number;
  /** The row that stays selected as others stream in: the user's choice, or the prompt's. */
  anchor?: number | undefined;
  ticked: ReadonlySet<number>;
  /** Enter was pressed before any row matched, and waits for the stream. */
  accepting: boolean;
  /** The row whose preview was last asked for. */
  previewed?: number | undefined;
  preview?: Content | undefined;
}

/** Sorting only the head keeps a keystroke quick on a long list. */
const HEAD = 200;

export function openPick(prompt: PickPrompt): PickState {
  const line = lineOf(prompt.query ?? '');
  const blank = { matches: [], total: 0, selected: 0, ticked: new Set<number>(), accepting: false };
  return ranked({ kind: 'pick', prompt, line, anchor: prompt.selected, ...blank });
}

export function setPickQuery(state: PickState, line: Line): PickState {
  if (line.text === state.line.text) return { ...state, line };
  return ranked({ ...state, line, anchor: undefined, accepting: false });
}

export function addRows(state: PickState, more: PickRow[], done: boolean): Reply<PickState> {
  const prompt = { ...state.prompt, rows: extended(state.prompt.rows, more), streaming: !done };
  const next = ranked({ ...state, prompt });
  return next.accepting ? accept(next) : { state: next };
}

/** The index of the selected row, unless there is none that can be chosen. */
export function selectedRow({ matches, selected, prompt }: PickState): number | undefined {
  const row = matches[selected];
  return row === undefined || prompt.rows[row]?.disabled ? undefined : row;
}

export function pickIntent(state: PickState, intent: Intent): Reply<PickState> {
  switch (intent.type) {
    case 'move':
      return { state: move(state, intent.by) };
    case 'select':
      return { state: select(state, clamp(intent.index, state.total)) };
    case 'tab':
      return {
        state: state.prompt.multiple ? move(tick(state), intent.by) : tab(state, intent.by),
      };
    case 'toggle':
      return { state: tick(state) };
    case 'toggle-all':
      return { state: tickAll(state) };
    case 'accept':
      return accept(state);
    case 'accept-text':
      return state.prompt.freeText ? answer(state, []) : accept(state);
    case 'pick-action': {
      const rows = chosenRows(state);
      return rows.length > 0 ? answer(state, rows, intent.index) : { state };
    }
    default:
      return { state };
  }
}

function ranked(state: PickState, limit = HEAD): PickState {
  const { matches, total } = matching(state, limit);
  const anchored = state.anchor === undefined ? -1 : matches.indexOf(state.anchor);
  const beyondHead = state.anchor !== undefined && anchored < 0 && matches.length < total;
  if (beyondHead) return ranked(state, total);
  const first = matches.findIndex((row) => !state.prompt.rows[row]?.disabled);
  return { ...state, matches, total, selected: anchored < 0 ? Math.max(first, 0) : anchored };
}

function matching(state: PickState, limit: number): { matches: number[]; total: number } {
  const { rows, caseSensitive } = state.prompt;
  const query = state.line.text;
  if (!query.trim()) {
    const matches = Array.from({ length: Math.min(limit, rows.length) }, (_, row) => row);
    return { matches, total: rows.length };
  }
  // Permanent rows come after the last match, so a list that has some is ranked in full.
  const permanent = rows.some((row) => row.permanent);
  const found = rankerOf(rows, caseSensitive).rank(query, permanent ? {} : { limit });
  const matches = found.matches.map(({ index }) => index);
  if (!permanent) return { matches, total: found.total };
  const kept = rows.flatMap((row, index) => (row.permanent ? [index] : []));
  const all = [...new Set([...matches, ...kept])];
  return { matches: all, total: all.length };
}

function select(state: PickState, selected: number): PickState {
  const nearEnd = selected + HEAD / 2 > state.matches.length && state.matches.length < state.total;
  const { matches } = nearEnd ? matching(state, 2 * (selected + HEAD)) : state;
  return { ...state, matches, selected, anchor: matches[selected] };
}

/** Steps over rows that cannot be chosen. */
function move(state: PickState, by: number): PickState {
  let next = select(state, moved(state.selected, by, state.total));
  for (let tries = 1; tries < state.total && selectedRow(next) === undefined; tries++) {
    next = select(next, moved(next.selected, Math.sign(by), state.total));
  }
  return next;
}

/** Where the text is the answer, Tab copies the row into it, as in dmenu. */
function tab(state: PickState, by: number): PickState {
  const row = state.prompt.rows[selectedRow(state) ?? -1];
  const completes = row && by > 0 && state.prompt.freeText && row.title !== state.line.text;
  return completes
    ? ranked({ ...state, line: lineOf(row.title), anchor: selectedRow(state) })
    : move(state, by);
}

function tick(state: PickState): PickState {
  const row = selectedRow(state);
  if (row === undefined || !state.prompt.multiple) return state;
  const ticked = new Set(state.ticked);
  if (!ticked.delete(row)) ticked.add(row);
  return { ...state, ticked };
}

function tickAll(state: PickState): PickState {
  if (!state.prompt.multiple) return state;
  const { matches } = matching(state, state.total);
  const rows = matches.filter((row) => !state.prompt.rows[row]?.disabled);
  const clearing = rows.every((row) => state.ticked.has(row));
  const ticked = new Set(state.ticked);
  for (const row of rows) ticked[clearing ? 'delete' : 'add'](row);
  return { ...state, ticked };
}

/** The ticked rows in the list's own order, or else the selected one. */
export function chosenRows(state: PickState): number[] {
  if (state.ticked.size > 0) return [...state.ticked].sort((one, other) => one - other);
  const row = selectedRow(state);
  return row === undefined ? [] : [row];
}

function accept(state: PickState): Reply<PickState> {
  const rows = chosenRows(state);
  if (rows.length > 0 || state.prompt.freeText) return answer(state, rows);
  return { state: { ...state, accepting: Boolean(state.prompt.streaming) } };
}

function answer(state: PickState, rows: number[], action?: number): Reply<PickState> {
  return {
    state: { ...state, accepting: false },
    answer: { kind: 'pick', rows, query: state.line.text, ...(action !== undefined && { action }) },
  };
}
