/** A list to choose from: `ctx.pick` and `hub dmenu`. */

import type { Content } from '../../protocol/look.ts';
import type { PickPrompt, PickRow } from '../../protocol/view.ts';
import { type Line, lineOf } from '../line.ts';
import { clamp } from '../selection.ts';
import {
  appended,
  isDisabled,
  type Matches,
  matching,
  matchingMore,
  type Rows,
  rowsOf,
} from './pick-rows.ts';

export interface PickState extends Matches {
  kind: 'pick';
  prompt: Omit<PickPrompt, 'rows'>;
  rows: Rows;
  line: Line;
  /** An index of `matches`. */
  selected: number;
  /** The row that stays selected as others stream in: the user's choice, or the prompt's. */
  anchor?: number | undefined;
  ticked: ReadonlySet<number>;
  /** The ids of ticked rows that an update has taken out of the list. They still count. */
  tickedElsewhere: string[];
  /** The value of the dropdown. */
  choice?: string | undefined;
  /** The run has been loading ever since the search changed, so the rows are for another. */
  outdated: boolean;
  /** Enter was pressed before any row matched, and waits for the stream. */
  accepting: boolean;
  /** The row whose preview was last asked for. */
  previewed?: number | undefined;
  /** The last to arrive. It stays up while the next is awaited, so that the pane does not flicker. */
  preview?: { row: number; content: Content } | undefined;
}

/** Sorting only the head keeps a keystroke quick on a long list. */
const HEAD = 200;

export function openPick({ rows: first, ...prompt }: PickPrompt): PickState {
  const rows = rowsOf(first, prompt.caseSensitive, prompt.imitates?.matching);
  const line = lineOf(prompt.query ?? '');
  const ticked = withTicksOf(first, 0, new Set());
  const anchor = selectedAmong(first, 0) ?? prompt.selected;
  const blank = {
    matches: [],
    total: 0,
    selected: 0,
    ticked,
    tickedElsewhere: [],
    accepting: false,
  };
  const choice = prompt.dropdown?.value ?? prompt.dropdown?.options[0]?.value;
  const outdated = Boolean(
    prompt.filtered && prompt.loading && prompt.query && prompt.selected === undefined,
  );
  return ranked({ kind: 'pick', prompt, rows, line, anchor, choice, outdated, ...blank });
}

export function setPickQuery(state: PickState, line: Line): PickState {
  if (line.text === state.line.text) return { ...state, line };
  const outdated = Boolean(state.prompt.filtered);
  const next = ranked({ ...state, line, anchor: undefined, accepting: false, outdated });
  const keepsLine = state.prompt.imitates?.keepsLine && state.selected > 0;
  return keepsLine ? select(next, clamp(state.selected, next.total)) : next;
}

export function addRows(state: PickState, more: PickRow[], done: boolean): PickState {
  const rows = appended(state.rows, more);
  const ticked = withTicksOf(more, state.rows.count, state.ticked);
  const isUnmoved = state.anchor === state.prompt.selected;
  const anchor = (isUnmoved ? selectedAmong(more, state.rows.count) : undefined) ?? state.anchor;
  const grown = { ...state, rows, ticked, anchor, prompt: { ...state.prompt, streaming: !done } };
  const limit = state.prompt.grid ? rows.count : Math.max(state.matches.length, HEAD);
  return done
    ? ranked(grown)
    : ranked(grown, matchingMore(rows, queryOf(state), limit, state, state.rows.count));
}

/** The index of the selected row, unless there is none that can be chosen. */
export function selectedRow({ matches, selected, rows }: PickState): number | undefined {
  const row = matches[selected];
  return row === undefined || isDisabled(rows, row) ? undefined : row;
}

export function selectedItem(state: PickState): PickRow | undefined {
  return state.rows.buffer[selectedRow(state) ?? -1];
}

/** Adds those of `rows` that come ticked. The first has the index `start`. */
export function withTicksOf(
  rows: PickRow[],
  start: number,
  ticked: ReadonlySet<number>,
): ReadonlySet<number> {
  if (!rows.some((row) => row.ticked)) return ticked;
  return new Set([...ticked, ...rows.flatMap((row, at) => (row.ticked ? start + at : []))]);
}

function selectedAmong(rows: PickRow[], start: number): number | undefined {
  const at = rows.findIndex((row) => row.selected);
  return at < 0 ? undefined : start + at;
}

function queryOf({ prompt, line }: PickState): string {
  return prompt.filtered ? '' : line.text;
}

export function head(state: PickState, limit: number): Matches {
  const { grid, freeText, streaming } = state.prompt;
  // While rows stream in, one with every word may be yet to come.
  const mostWords = !freeText && !streaming;
  return matching(state.rows, queryOf(state), grid ? state.rows.count : limit, mostWords);
}

export function ranked(state: PickState, { matches, total } = head(state, HEAD)): PickState {
  const anchored = state.anchor === undefined ? -1 : matches.indexOf(state.anchor);
  const lost = anchored < 0 && state.anchor !== undefined && state.anchor < state.rows.count;
  if (lost && matches.length < total) return ranked(state, head(state, state.rows.count));
  const first = matches.findIndex((row) => state.prompt.imitates || !isDisabled(state.rows, row));
  return { ...state, matches, total, selected: anchored < 0 ? Math.max(first, 0) : anchored };
}

export function select(state: PickState, selected: number): PickState {
  const nearEnd = selected + HEAD / 2 > state.matches.length && state.matches.length < state.total;
  const { matches, total } = nearEnd ? head(state, 2 * (selected + HEAD)) : state;
  return { ...state, matches, total, selected, anchor: matches[selected] };
}

/** The ticked rows in the list's own order, or else the selected one. */
export function chosenRows(state: PickState): number[] {
  if (tickCount(state) > 0) return [...state.ticked].sort((one, other) => one - other);
  const row = selectedRow(state);
  return row === undefined ? [] : [row];
}

export function canAct(state: PickState): boolean {
  return Boolean(state.prompt.actsOnText) || hasChoice(state);
}

export function hasChoice(state: PickState): boolean {
  return tickCount(state) > 0 || selectedRow(state) !== undefined;
}

export function tickCount({ ticked, tickedElsewhere }: PickState): number {
  return ticked.size + tickedElsewhere.length;
}
