/** Shows one mode after another, for as long as choices lead to more lists. */
import type { Dialogue } from '../../../run/dialogue.ts';
import { deedOf, promptOf } from '../menu/prompt.ts';
import type { Deed, DmenuOptions } from '../options.ts';
import type { Listing, Mode, Modes, Next } from './mode.ts';

export interface Asker {
  show: Dialogue['show'];
  /** Aborted when the user cancels. */
  signal: AbortSignal;
}

/** The mode that a key switches to, if it is one that does. */
function switchedTo(deed: Deed | undefined, current: number, listing: Listing): number | undefined {
  if (deed === 'next-mode') return current + 1;
  if (deed === 'previous-mode') return current - 1;
  return typeof deed === 'number' && !listing.takesCustomKeys ? deed - 1 : undefined;
}

/** Gives what is left to do once the menu has gone. */
export async function runModes(
  { all: modes, first }: Modes,
  shared: DmenuOptions,
  { show, signal }: Asker,
): Promise<Exclude<Next, Listing>> {
  const listings = new Map<Mode, Listing>();
  let current = modes.indexOf(first);
  let { filter, selectedRow } = shared;
  for (;;) {
    const mode = modes[current] as Mode;
    const listing = listings.get(mode) ?? (await mode.open(signal));
    const options = { ...shared, prompt: mode.name, ...listing.options };
    // Switching modes must work with no row to act on.
    const asked = { ...promptOf(options), actsOnText: true, rows: listing.rows };
    const answer = await show({ ...asked, query: filter, selected: selectedRow });
    const choice = { row: answer.rows[0], query: answer.query, deed: deedOf(answer, options) };
    [filter, selectedRow] = [choice.query, choice.row];
    listings.set(mode, listing);

    const other = switchedTo(choice.deed, current, listing);
    if (other !== undefined) {
      [current, selectedRow] = [(other + modes.length) % modes.length, undefined];
      continue;
    }
    const deletes = choice.deed === 'delete';
    if (deletes && !listing.takesDelete) continue;
    if ((deletes || options.noCustom) && choice.row === undefined) continue;
    const next = await listing.choose(choice);
    if (typeof next !== 'object') return next;
    listings.set(mode, next);
    [filter, selectedRow] = [next.options?.filter ?? '', next.options?.selectedRow];
  }
}
