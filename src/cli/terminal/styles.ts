/** What a terminal can show of a view's colours, spans and labels. */
import type { Color, Style } from '../../picker/view/ansi-style.ts';
import { isSymbol, labelText } from '../../picker/view/labels.ts';
import type { Colour, Icon, Label, TextSpan } from '../../protocol/look.ts';
import { piece, type Row } from './cells.ts';

const NAMED = new Map<string, Color>([
  ['red', 1],
  ['green', 2],
  ['yellow', 3],
  ['orange', 3],
  ['blue', 4],
  ['purple', 5],
  ['magenta', 5],
  ['cyan', 6],
]);

/** A colour that depends on the theme is left out: nothing tells which the terminal has. */
function colorOf(colour: Colour | undefined): Color | undefined {
  if (typeof colour !== 'string') return undefined;
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(colour)?.[1];
  if (!digits) return NAMED.get(colour);
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

export function styleOf({ text, font, scale, colour, background, ...switches }: TextSpan): Style {
  const style = { ...switches, color: colorOf(colour), background: colorOf(background) };
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value));
}

/** The icon, where it is text or a colour. */
export function drawIcon(icon: Icon | undefined): Row {
  if (icon === undefined) return [];
  if (typeof icon === 'string') return isSymbol(icon) ? [piece(icon)] : [];
  if ('swatch' in icon) return [piece('██', { color: colorOf(icon.swatch) })];
  if ('spans' in icon) return icon.spans.map((span) => piece(span.text, styleOf(span)));
  return 'image' in icon && typeof icon.image === 'string' ? drawIcon(icon.image) : [];
}

/** An icon that cannot be drawn gives way to its tooltip. */
export function drawLabels(labels: Label[], plain: Style): Row {
  const drawn = labels.map((label): Row => {
    const icon = drawIcon(label.icon);
    const text = labelText(label) || (label.link ?? (icon[0] ? '' : label.tooltip));
    if (!text) return icon;
    const color = colorOf(label.colour);
    const words = piece(label.tag ? `[${text}]` : text, color === undefined ? plain : { color });
    return icon[0] ? [...icon, piece(' '), words] : [words];
  });
  return drawn.filter((row) => row[0]).flatMap((row, at) => (at > 0 ? [piece('  '), ...row] : row));
}
