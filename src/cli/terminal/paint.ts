/** Frames as escape sequences. */

import { channelsOf } from '../../config/theme/contrast.ts';
import type { Color, Style } from '../../picker/view/ansi-style.ts';
import { type Row, widthOf } from './cells.ts';

export interface Size {
  columns: number;
  rows: number;
}

export interface Frame {
  rows: Row[];
  /** Unset where there is nothing to type into. */
  cursor?: { row: number; column: number } | undefined;
  /** It takes the alternate screen. Otherwise it is drawn where the cursor is. */
  fullScreen: boolean;
  /** Unset, it is the terminal's own. */
  background?: Color | undefined;
}

const ATTRIBUTES = { bold: 1, dim: 2, italic: 3, underline: 4, inverse: 7, strike: 9 } as const;
/** No wrapping, should the terminal find a row wider than we do; and one update, with no tearing. */
const BEGIN = '\x1b[?2026h\x1b[?7l\x1b[?25l';
const END = '\x1b[?7h\x1b[?2026l';
/** Not from the first column: erasing from a screen's corner sends it to tmux's scrollback. */
export const ERASE_DOWN = '\x1b[2K\x1b[2G\x1b[J\r';
export const SHOW_CURSOR = '\x1b[?25h';

/** Draws the frame over the last one, and leaves the cursor on the row that `erase` expects. */
export function paint(frame: Frame, last: Frame | undefined, size: Size, color: boolean): string {
  const home = frame.fullScreen ? '\x1b[H' : last ? erase(last, size) : '';
  const [fill] = color ? colorCode(frame.background, 40) : [];
  const blank = fill ? `\x1b[${fill}m\x1b[2K\x1b[m` : '\x1b[2K';
  const rows = frame.rows.map((row) => `${blank}${paintRow(row, color)}`).join('\r\n');
  const { row = frame.rows.length - 1, column = 0 } = frame.cursor ?? {};
  const cursor = `${up(frame.rows.length - 1 - row)}\x1b[${column + 1}G`;
  return BEGIN + home + rows + cursor + (frame.cursor ? SHOW_CURSOR : '') + END;
}

/** Removes an inline frame, and leaves the cursor where it began. */
export function erase(frame: Frame, size: Size): string {
  return toTop(frame, size) + ERASE_DOWN;
}

export function paintRow(row: Row, color: boolean): string {
  const painted = row.map(({ text, style, column }) => {
    const codes = codesOf(style, color).join(';');
    const place = column === undefined ? '' : `\x1b[${column + 1}G`;
    return place + (codes && text ? `\x1b[${codes}m${text}\x1b[m` : text);
  });
  return painted.join('');
}

export function up(rows: number): string {
  return rows > 0 ? `\x1b[${rows}A` : '';
}

/** A terminal that has been made narrower has wrapped the rows that it was given. */
function toTop({ rows, cursor }: Frame, { columns }: Size): string {
  const { row = rows.length - 1, column = 0 } = cursor ?? {};
  const above = rows.slice(0, row).map((cells) => Math.ceil(widthOf(cells) / columns) || 1);
  return `\r${up(above.reduce((sum, height) => sum + height, Math.floor(column / columns)))}`;
}

function codesOf(style: Style, color: boolean): (number | string)[] {
  const names = Object.keys(ATTRIBUTES) as (keyof typeof ATTRIBUTES)[];
  const attributes = names.filter((name) => style[name]).map((name) => ATTRIBUTES[name]);
  if (!color) return attributes;
  return [...attributes, ...colorCode(style.color, 30), ...colorCode(style.background, 40)];
}

function colorCode(color: Color | undefined, base: number): (number | string)[] {
  if (color === undefined) return [];
  // A palette's colour, in a terminal that has only 256.
  if (typeof color === 'number' && color > 15) return [`${base + 8};5;${color}`];
  if (typeof color === 'number') return [color < 8 ? base + color : base + 52 + color];
  return [`${base + 8};2;${channelsOf(color).join(';')}`];
}
