/** How the parts of a view may be coloured and pictured. A terminal shows what it can of it. */
import { z } from 'zod';
import { OPTIONAL_COLOURS, type Palette, type Theme } from './appearance.ts';
import { flag, maybeNumber, maybeText, text, texts } from './schema-parts.ts';

/** One value, or one for each kind of theme. */
const themed = z.union([text, z.object({ light: text, dark: text })]);
const colour = themed.optional();
/** One of `THEME_COLOURS`, or any CSS colour. One that is neither is ignored. */
export type Colour = z.infer<typeof themed>;

const hex = z.string().regex(/^#[\da-f]{6}$/);
const palette = z.object({
  background: hex,
  text: hex,
  ...Object.fromEntries(OPTIONAL_COLOURS.map((name) => [name, hex.optional()])),
}) as z.ZodType<Palette>;

export const theme: z.ZodType<Theme> = z.object({
  scheme: z.enum(['system', 'light', 'dark']),
  light: palette.optional(),
  dark: palette.optional(),
});

/** A stretch of text in one style. */
const textSpan = z.object({
  text,
  bold: flag,
  italic: flag,
  underline: flag,
  strike: flag,
  dim: flag,
  colour,
  background: colour,
  /** A font family. */
  font: maybeText,
  /** Times the usual size. */
  scale: maybeNumber,
});
export type TextSpan = z.infer<typeof textSpan>;
export const spans = z.array(textSpan);

export const icon = z.union([
  // An emoji, a glyph of an icon font, an absolute path, a `data:` URL or a name in the icon theme.
  text,
  // From the Lucide set, by its name there: `circle-check`.
  z.object({ glyph: text, tint: colour }),
  z.object({
    /** As the plain string is. */
    image: themed,
    tint: colour,
    mask: z.enum(['circle', 'rounded']).optional(),
    /** Stands in when the image cannot be loaded. */
    get fallback(): z.ZodOptional<typeof icon> {
      return icon.optional();
    },
  }),
  // Text in the place of a picture.
  z.object({ spans }),
  // A patch of colour.
  z.object({ swatch: themed }),
]);
export type Icon = z.infer<typeof icon>;

/** A short text with its icon: at the right of a row, or in a table of metadata. */
export const label = z.object({
  text: maybeText,
  /** An ISO time, shown in place of `text` as how long ago it was. */
  date: maybeText,
  icon: icon.optional(),
  colour,
  /** Drawn as a pill. */
  tag: flag,
  tooltip: maybeText,
  /** In metadata, a click opens this address. */
  link: maybeText,
});
export type Label = z.infer<typeof label>;

const metadatum = z.object({ title: text, values: z.array(label) }).or(z.literal('separator'));
export type Metadatum = z.infer<typeof metadatum>;

/** Something to show. `text` may hold ANSI colour; none of it is ever HTML. */
export const content = z.discriminatedUnion('kind', [
  // `spans` spell the same text, and are drawn in its place.
  z.object({ kind: z.literal('text'), text, spans: spans.optional() }),
  // Its pictures are absolute paths, or `file:` or `data:` URLs.
  z.object({ kind: z.literal('markdown'), text, metadata: z.array(metadatum).optional() }),
  z.object({ kind: z.literal('table'), columns: texts, rows: z.array(texts) }),
]);
export type Content = z.infer<typeof content>;
