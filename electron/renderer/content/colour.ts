import { THEME_COLOURS } from '../../../src/protocol/appearance.ts';
import type { Colour } from '../../../src/protocol/look.ts';

function one(colour: string): string | undefined {
  if (THEME_COLOURS.some((name) => name === colour)) return `var(--${colour})`;
  return CSS.supports('color', colour) ? colour : undefined;
}

/** Nothing for what is no colour. */
export function cssColour(colour: Colour | undefined): string | undefined {
  if (typeof colour !== 'object') return colour && one(colour);
  const [light = 'currentColor', dark = 'currentColor'] = [one(colour.light), one(colour.dark)];
  return `light-dark(${light}, ${dark})`;
}
