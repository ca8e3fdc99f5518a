/** 0 to 15 are the theme's own colours, in ANSI order. Any other is `#rrggbb`. */
export type Color = number | `#${string}`;

export interface Style {
  color?: Color | undefined;
  background?: Color | undefined;
  bold?: boolean | undefined;
  dim?: boolean | undefined;
  italic?: boolean | undefined;
  underline?: boolean | undefined;
  inverse?: boolean | undefined;
  strike?: boolean | undefined;
}

const SWITCHES: Record<number, Style> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  4: { underline: true },
  7: { inverse: true },
  9: { strike: true },
  22: { bold: undefined, dim: undefined },
  23: { italic: undefined },
  24: { underline: undefined },
  27: { inverse: undefined },
  29: { strike: undefined },
  39: { color: undefined },
  49: { background: undefined },
};

/** The style after `ESC [ parameters m`. */
export function restyled(style: Style, parameters: string): Style {
  const groups = parameters.split(';');
  let next = style;
  while (groups.length > 0) {
    const [code = 0, ...parts] = (groups.shift() ?? '').split(':').map(Number);
    if (code === 0) next = {};
    else if (code === 38 || code === 48 || code === 58) {
      // The colour's numbers follow after colons, or as parameters of their own.
      const count = groups[0] === '5' ? 2 : 4;
      const color = extendedColor(parts.length > 0 ? parts : groups.splice(0, count).map(Number));
      if (code !== 58) next = { ...next, [code === 38 ? 'color' : 'background']: color };
    } else if (code === 4 && parts[0] === 0) next = { ...next, underline: undefined };
    else next = { ...next, ...(SWITCHES[code] ?? basicColor(code)) };
  }
  return next;
}

function basicColor(code: number): Style {
  const index = code % 10;
  if (index > 7) return {};
  const byBase: Record<number, Style> = {
    30: { color: index },
    40: { background: index },
    90: { color: index + 8 },
    100: { background: index + 8 },
  };
  return byBase[code - index] ?? {};
}

function extendedColor([mode, ...values]: number[]): Color | undefined {
  if (mode === 2 && values.length >= 3) return hex(values.slice(-3));
  const [index] = values;
  if (mode !== 5 || index === undefined || index > 255) return;
  return index < 16 ? index : hex(indexedChannels(index));
}

/** Red, green and blue of a terminal's colours 16 to 255: a cube, and then greys. */
export function indexedChannels(index: number): number[] {
  if (index >= 232) return Array(3).fill(8 + 10 * (index - 232));
  const levels = [36, 6, 1].map((place) => Math.floor((index - 16) / place) % 6);
  return levels.map((level) => level && 55 + 40 * level);
}

function hex(channels: number[]): Color {
  const bytes = channels.map((channel) => Math.min(channel || 0, 255));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
