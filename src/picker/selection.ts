export function clamp(index: number, count: number): number {
  return Math.max(0, Math.min(index, count - 1));
}

/** A single step wraps round the ends of a list; a page stops at them. */
export function moved(selected: number, by: number, count: number): number {
  if (count === 0 || Math.abs(by) !== 1) return clamp(selected + by, count);
  return (selected + by + count) % count;
}

/** The first row to draw, scrolled from `top` no further than it takes to show the selection. */
export function scrolled(top: number, selected: number, height: number, count: number): number {
  const showing = Math.min(Math.max(top, selected - height + 1), selected);
  return Math.max(0, Math.min(showing, count - height));
}
