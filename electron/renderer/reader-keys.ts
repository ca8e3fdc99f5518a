/** The keys of the panes of text, which the picker knows nothing of. */
import type { Key } from '../../src/picker/key.ts';

const LINE_PIXELS = 20;
/** Lines to scroll the output by, beside the browser's own arrows and paging keys. */
const SCROLL_KEYS: Record<string, number> = { 'Ctrl+N': 2, 'Ctrl+J': 2, 'Ctrl+P': -2 };
/** The same for a pane beside a list or a question, which keeps the plain keys. */
const ASIDE_KEYS: Record<string, number> = {
  'Shift+Down': 2,
  'Shift+Up': -2,
  'Shift+PageDown': 10,
  'Shift+PageUp': -10,
};
const TAB_KEYS: Record<string, number> = { Tab: 1, 'Shift+Tab': -1 };

function scroll(pane: Element | null, lines: number | undefined): boolean {
  if (lines) pane?.scrollBy(0, lines * LINE_PIXELS);
  return Boolean(pane && lines);
}

/** Tab goes round the links and back to the pane, where Enter is the picker's again. */
function followLinks(pane: HTMLElement, { name, repeat }: Key): boolean {
  const stops = [pane, ...pane.querySelectorAll('a')];
  const at = Math.max(0, stops.indexOf(document.activeElement as HTMLElement));
  const by = TAB_KEYS[name];
  const moves = by !== undefined && stops.length > 1;
  const opens = name === 'Enter' && at > 0;
  if (moves) stops.at((at + by) % stops.length)?.focus();
  if (opens && !repeat) stops[at]?.click();
  return moves || opens;
}

/** Gives whether the key was taken. `owner` is the element that has the keys. */
export function readerKey(owner: HTMLElement | undefined, key: Key): boolean {
  if (owner?.matches('.reader')) {
    return scroll(owner, SCROLL_KEYS[key.name]) || followLinks(owner, key);
  }
  return scroll(document.querySelector('.reader.aside'), ASIDE_KEYS[key.name]);
}
