/** Turns the API's images and colours into those of hub's views. */

import { resolve } from 'node:path';
import querystring from 'node:querystring';
import type { Colour, Icon, Label } from '../../protocol/look.ts';
import { kindOf } from '../../system/files/kind.ts';
import { expandHome } from '../../system/paths.ts';
import { fieldsOf, isObject, textOf, unwrapped } from '../values.ts';
import { builtInIcon } from './icon-set.ts';
import type { Pictures } from './pictures.ts';

const PICTURE_FILE = /\.(png|jpe?g|gif|webp|svg|ico|bmp)$/i;

export interface Looks {
  icon(image: unknown): Icon | undefined;
  /** A text or a date, which may come with a colour. */
  label(text: unknown, icon?: unknown): Label;
  /** The path, or `data:` URL, of a picture that the extension names. */
  picture(source: string): string | undefined;
}

function colourOf(given: unknown): Colour | undefined {
  const one = (value: unknown): string | undefined =>
    textOf(value)
      ?.replace(/^raycast-|-text$/g, '')
      .replace(/^[\da-f]{6}$/i, '#$&');
  const [light, dark] = [one(fieldsOf(given).light), one(fieldsOf(given).dark)];
  return light && dark ? { light, dark } : one(given);
}

function fileIcon(path: string): Icon {
  if (PICTURE_FILE.test(path)) return { image: path, fallback: { glyph: 'file-image' } };
  if (/\.(desktop|app)$/.test(path)) return { glyph: 'app-window' };
  return { glyph: kindOf(path) === 'folder' ? 'folder' : 'file' };
}

/** Without `pictures`, as in a shell, nothing is fetched. */
export function createLooks(assets: string, pictures?: Pictures): Looks {
  const picture = (source: string): string | undefined => {
    if (/^https?:/i.test(source)) return pictures?.fileOf(source);
    if (source.startsWith('data:')) return source;
    // Extensions put a path after `file://` as it is, and `fileURLToPath` refuses a bare `%`.
    if (source.startsWith('file:///')) return querystring.unescape(new URL(source).pathname);
    return resolve(assets, expandHome(source));
  };
  /** What is no address and no file is an emoji, or a name in the icon theme. */
  const imageOf = (source: unknown): string | undefined => {
    const text = textOf(source) || undefined;
    return text && (/^(\w+:|[~/])/.test(text) || PICTURE_FILE.test(text)) ? picture(text) : text;
  };

  const icon = (given: unknown): Icon | undefined => {
    const { value } = unwrapped(given);
    const image = isObject(value) ? value : { source: value };
    if (image.fileIcon) return fileIcon(expandHome(String(image.fileIcon)));
    const swatch = !image.source && colourOf(image.color);
    if (swatch) return { swatch };

    const { source, mask } = image;
    const tint = colourOf(image.tintColor);
    const builtIn = typeof source === 'string' && builtInIcon(source, tint);
    if (builtIn) return builtIn;
    const fallback = image.fallback
      ? icon({ source: image.fallback, tintColor: image.tintColor })
      : undefined;
    const [light, dark] = [imageOf(fieldsOf(source).light), imageOf(fieldsOf(source).dark)];
    const found = light && dark ? { light, dark } : imageOf(source);
    if (!found) return fallback ?? (source ? { glyph: 'image', tint: 'secondary' } : undefined);
    if (typeof found === 'string' && !tint && !mask && !fallback) return found;
    const shape = mask === 'circle' ? 'circle' : mask ? 'rounded' : undefined;
    return { image: found, tint, mask: shape, fallback };
  };

  const label = (text: unknown, image?: unknown): Label => {
    const { value, color } = unwrapped(text);
    const date = value instanceof Date && !Number.isNaN(value.getTime()) ? value : undefined;
    return {
      text: textOf(value),
      date: date?.toISOString(),
      icon: icon(image),
      colour: colourOf(color),
    };
  };
  return { icon, label, picture };
}
