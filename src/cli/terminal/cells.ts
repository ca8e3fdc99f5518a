/** Styled text, measured in terminal cells. */
import stringWidth from 'string-width';
import { graphemesOf } from '../../picker/line.ts';
import type { Span } from '../../picker/view/ansi.ts';
import type { Style } from '../../picker/view/ansi-style.ts';

/** `column` puts it at a fixed place, where a terminal's own idea of an emoji's width cannot. */
export type Piece = Span & { column?: number };
export type Row = Piece[];

const ASCII = /^[ -~]*$/;
/** Control characters, and those that reorder the text around them. */
const UNSAFE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
/** A cell never needs more UTF-16 units than this, so the rest of a huge text is not measured. */
const UNITS_PER_CELL = 16;

/** All text enters a frame through here, so none of it can steer the terminal. */
export function piece(text: string, style: Style = {}): Piece {
  return { text: text.replace(UNSAFE, (char) => (/\s/.test(char) ? ' ' : '\ufffd')), style };
}

export function textWidth(text: string): number {
  return ASCII.test(text) ? text.length : stringWidth(text);
}

export function widthOf(row: Row): number {
  return row.reduce((end, { text, column }) => (column ?? end) + textWidth(text), 0);
}

/** The longest start of the text that fits. */
export function head(text: string, width: number): string {
  const start = text.slice(0, Math.max(width, 0) * UNITS_PER_CELL);
  if (ASCII.test(start)) return start.slice(0, width);
  let used = 0;
  for (const { segment, index } of graphemesOf(start)) {
    used += textWidth(segment);
    if (used > width) return start.slice(0, index);
  }
  return start;
}

/** The longest end of the text that fits. */
export function tail(text: string, width: number): string {
  if (width <= 0) return '';
  const end = text.slice(-width * UNITS_PER_CELL);
  if (ASCII.test(end)) return end.slice(-width);
  let used = 0;
  for (const { segment, index } of [...graphemesOf(end)].reverse()) {
    used += textWidth(segment);
    if (used > width) return end.slice(index + segment.length);
  }
  return end;
}

/** What fits, and what is left over. */
function split(row: Row, width: number): [Row, Row] {
  let used = 0;
  for (const [at, part] of row.entries()) {
    used = part.column ?? used;
    const text = head(part.text, width - used);
    if (text.length < part.text.length) {
      const left = { text: part.text.slice(text.length), style: part.style };
      const fitting = text ? [{ ...part, text }] : [];
      return [
        [...row.slice(0, at), ...fitting],
        [left, ...row.slice(at + 1)],
      ];
    }
    used += textWidth(text);
  }
  return [row, []];
}

export function clip(row: Row, width: number): Row {
  if (width <= 0) return [];
  if (split(row, width)[1].length === 0) return row;
  const [kept, [cut]] = split(row, width - 1);
  return [...kept, piece('…', cut?.style)];
}

/** Under the row's last column, as help has them, or else under its first word. */
function hangingIndent(row: Row, width: number): string {
  const text = head(row.map((part) => part.text).join(''), Math.floor(width * 0.6));
  const [start = ''] = /^.* {2}(?=\S)|^ *(?=\S)/.exec(text) ?? [];
  return ' '.repeat(textWidth(start));
}

/** Breaks after a space where there is one. */
export function wrap(row: Row, width: number): Row[] {
  const indent = hangingIndent(row, width);
  const rows: Row[] = [];
  for (let rest = row, lead = ''; ; lead = indent) {
    const [fitting, over] = split(rest, width - lead.length);
    if (over.length === 0 || fitting.length === 0) return [...rows, [piece(lead), ...fitting]];
    const text = fitting.map((part) => part.text).join('');
    const words = over[0]?.text.startsWith(' ') ? '' : text.slice(0, text.lastIndexOf(' ') + 1);
    const [line, [next, ...others]] = words.trim()
      ? split(rest, textWidth(words))
      : [fitting, over];
    rows.push([piece(lead), ...line]);
    rest = next ? [{ ...next, text: next.text.trimStart() }, ...others] : [];
  }
}

/** Moves a row to the right, to start at this column. */
export function from(column: number, row: Row): Row {
  return row.map((part, at) =>
    at === 0 || part.column !== undefined ? { ...part, column: column + (part.column ?? 0) } : part,
  );
}

/** Adds spaces, up to this width. */
export function padded(row: Row, width: number): Row {
  return [...row, piece(' '.repeat(Math.max(width - widthOf(row), 0)))];
}
