/** The chosen palette in a terminal. */
import { loadConfig } from '../../config/load.ts';
import { channelsOf } from '../../config/theme/contrast.ts';
import { chosenTheme } from '../../config/theme/themes.ts';
import type { Color, Style } from '../../picker/view/ansi-style.ts';
import { indexedChannels } from '../../picker/view/ansi-style.ts';
import type { Hex, Palette, Theme } from '../../protocol/appearance.ts';
import { HubError } from '../../system/errors.ts';
import { hubPaths } from '../../system/paths.ts';
import type { Frame } from './paint.ts';

/** Colours 16 to 255 of a terminal that has 256. */
const INDEXED = Array.from({ length: 240 }, (_, at) => indexedChannels(16 + at));

/** The window's theme. A config with a mistake is reported by whatever is being run. */
export function configuredTheme(): Theme | undefined {
  const paths = hubPaths();
  try {
    return chosenTheme(loadConfig({ paths, env: process.env }), paths).theme;
  } catch (error) {
    if (!(error instanceof HubError)) throw error;
    return undefined;
  }
}

function nearestIndexed(colour: Hex): number {
  const wanted = channelsOf(colour);
  const distances = INDEXED.map((rgb) =>
    Math.hypot(...rgb.map((it, at) => it - (wanted[at] ?? 0))),
  );
  return 16 + distances.indexOf(Math.min(...distances));
}

/** The palette in the terminal's own terms, or nothing where it has too few colours. */
function shownAs({ light, dark }: Theme): { [Name in keyof Palette]?: Color } | undefined {
  const { COLORTERM = '', TERM = '', COLORFGBG = '' } = process.env;
  const palette = /;(7|15)$/.test(COLORFGBG) ? (light ?? dark) : (dark ?? light);
  if (!palette || /^(truecolor|24bit)$/.test(COLORTERM) || /direct|kitty/.test(TERM))
    return palette;
  if (!/256|alacritty|foot/.test(TERM)) return undefined;
  return Object.fromEntries(Object.entries(palette).map(([key, it]) => [key, nearestIndexed(it)]));
}

/** For a frame that fills the screen: among a shell's lines, the colours might not be readable. */
export function inTheme(frame: Frame, theme: Theme | undefined): Frame {
  const palette = theme && shownAs(theme);
  if (!palette) return frame;
  const { background, text, muted, accent, red, green, yellow, cyan } = palette;
  const { blue = accent, magenta = accent } = palette;
  const ansi = [muted, red, green, yellow, blue, magenta, cyan, text];
  const own = (color: Color | undefined): Color | undefined =>
    typeof color === 'number' ? (ansi[color % ansi.length] ?? color) : color;
  const restyle = (style: Style): Style => ({
    ...style,
    dim: style.dim && style.color !== undefined,
    color: own(style.color) ?? (style.dim ? muted : text),
    background: own(style.background) ?? background,
  });
  const rows = frame.rows.map((row) => row.map((it) => ({ ...it, style: restyle(it.style) })));
  return { ...frame, rows, background };
}
