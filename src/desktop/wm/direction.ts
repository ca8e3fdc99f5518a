import type { Direction } from '../../api/wm.ts';

export interface Point {
  x: number;
  y: number;
}

const STEPS: Record<Direction, Point> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

/** A window straight ahead beats a somewhat nearer one off to the side. */
const SIDEWAYS_COST = 2;

/** For window managers that have no notion of a neighbour: the nearest centre that way. */
export function nearestTowards<Candidate extends Point>(
  direction: Direction,
  from: Point,
  candidates: readonly Candidate[],
): Candidate | undefined {
  const step = STEPS[direction];
  const ahead = ({ x, y }: Point): number => (x - from.x) * step.x + (y - from.y) * step.y;
  const aside = ({ x, y }: Point): number =>
    Math.abs((x - from.x) * step.y + (y - from.y) * step.x);
  const cost = (point: Point): number => ahead(point) + SIDEWAYS_COST * aside(point);
  return candidates.filter((point) => ahead(point) > 0).sort((a, b) => cost(a) - cost(b))[0];
}
