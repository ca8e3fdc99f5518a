/** Every list that a view draws, in one shape. */

import type { Icon } from '../../protocol/look.ts';
import type { Grid, PickRow } from '../../protocol/view.ts';
import type { Action } from '../intent.ts';
import type { Model } from '../model.ts';
import { type Field, isCompleted } from '../prompts/field.ts';
import { headingOf } from '../prompts/sections.ts';
import { marks } from '../ranker/ranker.ts';
import type { Panel } from '../state.ts';

export interface RowView
  extends Pick<
    PickRow,
    'title' | 'spans' | 'summary' | 'icon' | 'accessories' | 'disabled' | 'tone'
  > {
  /** The matched stretches of the title, as UTF-16 offsets. */
  marks: [start: number, end: number][];
  sign?: Action['sign'];
  /** The arguments typed after the name, or the usage line until some are. */
  args?: { text: string; typed: boolean } | undefined;
  alias?: string | undefined;
  /** For the right edge. */
  kind?: string | undefined;
  key?: string | undefined;
  /** The heading above this row, on the first row of a section. An empty one is a line. */
  section?: string | undefined;
  sectionNote?: string | undefined;
  /** Set on every row of a multi-select list. */
  ticked?: boolean | undefined;
}

export interface ListView {
  /** How many rows can be drawn now. It grows as the selection nears it. */
  count: number;
  /** -1 for none. */
  selected: number;
  /** Rows are made on demand, so ask only for those in sight. */
  rows(start: number, end: number): RowView[];
  /** How many match, and out of how many. */
  matched: number;
  total: number;
  /** How many are ticked, in a multi-select list. */
  ticked?: number | undefined;
  /** At most this many rows at a time. */
  lines?: number | undefined;
  /** What to say when there are no rows. */
  empty: string;
  emptyNote?: string | undefined;
  emptyIcon?: Icon | undefined;
  /** `starts` holds the index of the first row of each of its lines. */
  grid?: (Grid & { starts: number[] }) | undefined;
}

export function listOf<T>(
  items: readonly T[],
  selected: number,
  row: (item: T, index: number) => RowView,
): ListView {
  const count = items.length;
  return {
    count,
    selected: count > 0 ? selected : -1,
    rows: (start, end) => items.slice(start, end).map((item, at) => row(item, start + at)),
    matched: count,
    total: count,
    empty: 'No matches',
  };
}

export function marked(
  title: string,
  query: string,
  caseSensitive?: boolean,
): Pick<RowView, 'title' | 'marks'> {
  return { title, marks: query.trim() ? marks(title, query, caseSensitive) : [] };
}

export function searchList({ search, catalog }: Model): ListView {
  const { results, selected, line, awaiting } = search;
  const sectioned = results[0]?.section !== results.at(-1)?.section;
  const list = listOf(results, selected, ({ entry, reason, inline, section }, index) => ({
    ...marked(entry.title, reason === 'suggestion' ? '' : (inline?.name ?? line.text)),
    summary: entry.summary,
    icon: entry.icon,
    args: inline && { text: inline.line || (entry.usage ?? ''), typed: inline.line !== '' },
    alias: entry.names.find((name) => name !== entry.command),
    kind: entry.kind,
    key: entry.key,
    section: sectioned && section !== results[index - 1]?.section ? section : undefined,
  }));
  const total = Math.max(catalog?.entries.length ?? 0, list.count);
  if (!catalog || catalog.partial) return { ...list, total, empty: 'Loading…' };
  if (total === 0 && !awaiting)
    return { ...list, empty: 'No commands yet. Write one with: hub new NAME' };
  return { ...list, total };
}

export function actionList(actions: Action[], { line, selected }: Panel): ListView {
  return listOf(actions, selected, (action, index) => ({
    ...marked(action.title, line.text),
    ...(!line.text && headingOf(action, actions[index - 1])),
    key: action.key,
    icon: action.icon,
    tone: action.destructive ? 'urgent' : undefined,
    sign: action.sign,
  }));
}

export function optionList({ options, selected, filtering, line, info }: Field): ListView {
  return listOf(options, selected, (option, index) => ({
    ...marked(option.title, filtering && !isCompleted(info) ? line.text : ''),
    ...headingOf(option, options[index - 1]),
    summary: option.summary,
    icon: option.icon,
  }));
}
