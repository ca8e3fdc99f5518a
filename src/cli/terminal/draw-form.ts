import type { FieldView, InputView } from '../../picker/prompts/field-view.ts';
import type { Screen } from '../../picker/view/view.ts';
import { clip, from, padded, piece, type Row, textWidth, widthOf } from './cells.ts';
import { type DrawnInput, drawInput } from './draw-input.ts';
import { drawList } from './draw-list.ts';
import { ANSWER_ROOM, complaint, heading, paragraph } from './draw-text.ts';
import type { Frame } from './paint.ts';
import { THEME } from './theme.ts';

export const MAX_OPTIONS = 6;

export function drawForm(
  { message, fields, error }: Extract<Screen, { kind: 'form' }>,
  width: number,
): Omit<Frame, 'fullScreen'> {
  const rows = [...heading(message, width), ...complaint(error, 2, width)];
  const longest = Math.max(0, ...fields.map(({ label }) => textWidth(label)));
  const indent = Math.max(Math.min(longest + 5, Math.floor(width / 2)), 5);
  let cursor: Frame['cursor'];
  for (const field of fields) {
    if (field.control === 'note' || field.control === 'separator') {
      rows.push(...drawDecoration(field, indent, width));
      continue;
    }
    const { lines, at } = linesOf(field.input);
    const [input = field.input, ...later] = lines;
    const { row, column } = drawField({ ...field, input }, indent, width);
    const more = later.map((line) => drawInput([piece(' '.repeat(indent))], line, width));
    if (field.focused) cursor = { row: rows.length + at, column: more[at - 1]?.column ?? column };
    const aside = field.loading ? 'Loading…' : field.description;
    const asideAt = Math.max(widthOf(row) + 3, indent + ANSWER_ROOM);
    rows.push([
      ...row,
      ...(aside ? from(asideAt, clip([piece(aside, THEME.muted)], width - asideAt)) : []),
    ]);
    rows.push(...more.map((line) => line.row), ...complaint(field.error, indent, width));
    if (!field.options) continue;
    const options = drawList(field.options, 0, width - indent + 2, MAX_OPTIONS);
    rows.push(...options.rows.map((option) => from(indent - 2, option)));
  }
  return { rows, cursor };
}

/** Each line of a text as an input of its own, and which of them has the cursor. */
function linesOf(input: InputView): { lines: InputView[]; at: number } {
  const before = input.text.slice(0, input.cursor).split('\n');
  const at = before.length - 1;
  const lines = input.text.split('\n').map((text, line) => ({
    ...input,
    text,
    cursor: line === at ? (before[at]?.length ?? 0) : 0,
    placeholder: input.text ? '' : input.placeholder,
  }));
  return { lines, at };
}

function drawDecoration(
  { control, label, description = '' }: FieldView,
  indent: number,
  width: number,
): Row[] {
  if (control === 'separator') return [[]];
  const name = clip([piece(`  ${label}`, THEME.muted)], indent - 1);
  return paragraph(padded(name, indent), description, THEME.muted, width);
}

function drawField(field: FieldView, indent: number, width: number): DrawnInput {
  const name = clip([piece(field.label, field.focused ? THEME.strong : {})], indent - 5);
  const label = [
    piece(field.focused ? '❯ ' : '  ', THEME.pointer),
    ...name,
    piece((field.required ? '*' : '').padEnd(indent - 2 - widthOf(name)), THEME.muted),
  ];
  if (field.control === 'toggle') {
    const box = field.on ? piece('[x]', THEME.good) : piece('[ ]', THEME.muted);
    return {
      row: [...label, box, piece(field.input.placeholder && ` ${field.input.placeholder}`)],
      column: indent + 1,
    };
  }
  if (field.chosen && !field.input.text) {
    return { row: [...label, piece(`${field.chosen.title} ▾`, THEME.value)], column: indent };
  }
  const room = width - indent - ANSWER_ROOM / 2;
  const items = field.items?.length ? `${field.items.join(', ')}, ` : '';
  const given = clip([piece(items, THEME.value)], room);
  const shown =
    textWidth(items) > room ? [piece(`(${field.items?.length} items) `, THEME.value)] : given;
  return drawInput([...label, ...shown], field.input, width);
}
