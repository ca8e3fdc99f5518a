import { isDeepStrictEqual } from 'node:util';
import { type BrowserWindow, type Display, type Rectangle, screen } from 'electron';
import type { Focus } from './focus.ts';

const WIDTH = 760;
const HEIGHT = 486;
/** The share of the spare height that goes above: a little over the middle reads as centred. */
const SPACE_ABOVE = 0.36;

/** The launcher's bounds within a display's work area. */
export function placeIn(area: Rectangle): Rectangle {
  const width = Math.min(WIDTH, area.width);
  const height = Math.min(HEIGHT, area.height);
  return {
    x: area.x + Math.round((area.width - width) / 2),
    y: area.y + Math.round((area.height - height) * SPACE_ABOVE),
    width,
    height,
  };
}

async function focusedDisplay(focus: Focus): Promise<Display> {
  const primary = screen.getPrimaryDisplay();
  if (screen.getAllDisplays().length === 1) return primary;
  const centre = await focus.centre();
  if (!centre) return screen.getDisplayNearestPoint(screen.getCursorScreenPoint());
  // X11 has one scale for all displays.
  const scaled = (pixels: number): number => Math.round(pixels / primary.scaleFactor);
  return screen.getDisplayNearestPoint({ x: scaled(centre.x), y: scaled(centre.y) });
}

export async function placeOnFocusedDisplay(window: BrowserWindow, focus: Focus): Promise<void> {
  const wanted = placeIn((await focusedDisplay(focus)).workArea);
  if (!isDeepStrictEqual(wanted, window.getBounds())) window.setBounds(wanted);
}
