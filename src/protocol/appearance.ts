/** How the launcher looks, as the config sets it. */

/** A theme needs only a background and a text colour. These have defaults. */
export const OPTIONAL_COLOURS = [
  'muted',
  'accent',
  'selection',
  'border',
  'red',
  'orange',
  'yellow',
  'green',
  'cyan',
  'blue',
  'magenta',
] as const;

/** A view may name these. They follow the theme, so they are readable in light and dark. */
export const THEME_COLOURS = [
  'red',
  'orange',
  'yellow',
  'green',
  'blue',
  'purple',
  'magenta',
  'primary',
  'secondary',
] as const;

/** `#rrggbb`. */
export type Hex = `#${string}`;

export type Palette = { background: Hex; text: Hex } & {
  [Name in (typeof OPTIONAL_COLOURS)[number]]?: Hex;
};

export type Scheme = 'light' | 'dark';

/** Without a palette it has hub's own colours. With both, it follows the system. */
export interface Theme {
  scheme: 'system' | Scheme;
  light?: Palette | undefined;
  dark?: Palette | undefined;
}

export const SYSTEM_THEME: Theme = { scheme: 'system' };

export const POSITIONS = [
  'center',
  'top',
  'bottom',
  'left',
  'right',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
] as const;

export interface Layout {
  /** Unset, it grows with the font. */
  width?: number | undefined;
  rows: number;
  fontSize: number;
  position: (typeof POSITIONS)[number];
}

/** `fontSize` is the one that the style sheets are written for. */
export const DEFAULT_LAYOUT: Layout = { rows: 9, fontSize: 14, position: 'center' };

/** CSS's own names for kinds of font, which no installed font has to bear. */
export const GENERIC_FONTS = ['sans-serif', 'serif', 'monospace', 'system-ui'];

export interface Appearance extends Layout {
  theme: Theme;
  /** A family. Empty for hub's own choice. */
  font: string;
}
