import type { Rectangle } from 'electron';

const WIDTH = 760;
const HEIGHT = 470;
/** The share of the spare height that goes above: a little over the middle reads as centred. */
const SPACE_ABOVE = 0.36;

/** The launcher's bounds within a monitor. */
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
