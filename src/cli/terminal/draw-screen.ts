/** What takes the whole screen: the search, a pick, the action panel and pages. */

import { DROPDOWN_KEY } from '../../picker/actions.ts';
import type { InputView } from '../../picker/prompts/field-view.ts';
import { clamp } from '../../picker/selection.ts';
import type { ListView } from '../../picker/view/list-view.ts';
import type { ListFrame } from '../../picker/view/pick-view.ts';
import type { View } from '../../picker/view/view.ts';
import type { Content } from '../../protocol/look.ts';
import { clip, from, piece, type Row, widthOf } from './cells.ts';
import { drawContent } from './draw-content.ts';
import { drawFooter } from './draw-footer.ts';
import { drawGrid } from './draw-grid.ts';
import { drawInput } from './draw-input.ts';
import { drawList } from './draw-list.ts';
import type { Frame, Size } from './paint.ts';
import { THEME } from './theme.ts';

/** How far the list, and the preview or page, are scrolled. Drawing corrects it. */
export interface Scroll {
  list: number;
  content: number;
}

export interface Drawn {
  frame: Frame;
  scroll: Scroll;
}

interface Finder extends ListFrame {
  label: string;
  input: InputView;
  list?: ListView | undefined;
}

/** The least width for a preview beside the list, and the least height for one below it. */
const PREVIEW_BESIDE = 100;
const PREVIEW_BELOW = 12;
const MAX_NOTE_ROWS = 4;

export function drawFinder(view: View, finder: Finder, scroll: Scroll, size: Size): Drawn {
  const { columns } = size;
  const label = clip([piece(finder.label, THEME.prompt)], Math.floor(columns * 0.6));
  const arrow = piece(finder.label ? ' ❯ ' : '❯ ', THEME.prompt);
  const { dropdown } = finder;
  const named = dropdown
    ? [piece(`${DROPDOWN_KEY} `, THEME.muted), piece(`${dropdown.title} ▾`, THEME.value)]
    : [];
  const choice = clip(named, Math.floor(columns / 3));
  const room = columns - (dropdown ? widthOf(choice) + 2 : 0);
  const { row, column } = drawInput([...label, arrow], finder.input, room);
  const { note: text, noteSpans: spans } = finder;
  const note = text ? drawContent({ kind: 'text', text, spans }, columns - 2, MAX_NOTE_ROWS) : [];
  const top = [
    [...row, ...from(room + 1, choice)],
    rule(finder.list ? tally(finder.list, view.busy) : '', columns),
    ...note.slice(0, MAX_NOTE_ROWS).map((line) => from(2, line)),
  ];
  const body = drawBody(finder, scroll, { columns, rows: Math.max(size.rows - top.length - 1, 1) });
  const rows = filled([...top, ...body.rows], drawFooter(view, columns), size);
  return { frame: { rows, cursor: { row: 0, column }, fullScreen: true }, scroll: body.scroll };
}

export function drawPage(
  view: View,
  content: Content | undefined,
  scroll: Scroll,
  size: Size,
): Drawn {
  const top = [[piece(view.title ?? '', THEME.prompt)], rule(view.busy ? '… ' : '', size.columns)];
  const text = drawScrolled(content, scroll.content, size.columns - 3, size.rows - 3);
  const body = text.rows.map((row) => from(2, row));
  const rows = filled([...top, ...body], drawFooter(view, size.columns), size);
  return { frame: { rows, fullScreen: true }, scroll: { ...scroll, content: text.top } };
}

function drawBody(
  { list, preview }: Finder,
  scroll: Scroll,
  size: Size,
): { rows: Row[]; scroll: Scroll } {
  if (!list) return { rows: [], scroll };
  const beside = preview && size.columns >= PREVIEW_BESIDE;
  const below = preview && !beside && size.rows >= PREVIEW_BELOW;
  const width = beside ? Math.floor(size.columns * 0.55) : size.columns;
  const height = below ? Math.ceil(size.rows / 2) : size.rows;
  const { rows, top } =
    list.grid && list.count > 0
      ? drawGrid(list, list.grid, scroll.list, width, height)
      : drawList(list, scroll.list, width, height);
  const listed = Array.from({ length: height }, (_, at) => rows[at] ?? []);
  if (!beside && !below) return { rows: listed, scroll: { list: top, content: 0 } };

  const text = beside
    ? drawScrolled(preview.content, scroll.content, size.columns - width - 3, height)
    : drawScrolled(preview.content, scroll.content, size.columns - 3, size.rows - height - 1);
  const border = piece('│ ', THEME.muted);
  return {
    rows: beside
      ? listed.map((row, at) => [...row, ...from(width, [border, ...(text.rows[at] ?? [])])])
      : [...listed, rule('', size.columns), ...text.rows.map((row) => from(2, row))],
    scroll: { list: top, content: text.top },
  };
}

function drawScrolled(
  content: Content | undefined,
  wanted: number,
  width: number,
  height: number,
): { rows: Row[]; top: number } {
  const all = content ? drawContent(content, width, Math.max(wanted, 0) + height) : [];
  const top = clamp(wanted, all.length - height + 1);
  return { rows: all.slice(top, top + height), top };
}

function tally({ matched, total, ticked, grid, rows, selected }: ListView, busy: boolean): string {
  const count = `${matched}/${total}${ticked === undefined ? '' : ` (${ticked})`}${busy ? ' …' : ''}`;
  // A cell has little room for its title.
  const [cell] = grid ? rows(selected, selected + 1) : [];
  return `${[count, cell?.title, cell?.summary].filter(Boolean).join('  ')} `;
}

function rule(label: string, columns: number): Row {
  const start = [piece(`  ${label}`, THEME.muted)];
  return [...start, piece('─'.repeat(Math.max(columns - widthOf(start) - 1, 0)), THEME.muted)];
}

/** Exactly a screenful, with the footer on its last row unless the screen is tiny. */
export function filled(rows: Row[], footer: Row, { rows: height }: Size): Row[] {
  return Array.from({ length: height }, (_, at) => rows[at] ?? (at === height - 1 ? footer : []));
}
