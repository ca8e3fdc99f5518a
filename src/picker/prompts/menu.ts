/** The menus of live views. */
import type { MenuItem } from '../../protocol/view.ts';
import { formIntent, formValues } from './form.ts';
import { selectedItem } from './pick.ts';
import type { PromptState } from './prompt.ts';
import type { Reply } from './reply.ts';

/** That of the selected row, or else the view's own. */
export function menuOf(state: PromptState): MenuItem[] {
  if (state.kind === 'ask' || state.kind === 'confirm') return [];
  const row = state.kind === 'pick' ? selectedItem(state) : undefined;
  return row?.menu ?? state.prompt.menu ?? [];
}

/** The submenu that `path`, a list of ids, leads to. */
export function submenuOf(menu: MenuItem[], path: readonly string[]): MenuItem[] {
  return path.reduce((items, id) => items.find((item) => item.id === id)?.submenu ?? [], menu);
}

/** The item that `path` leads to. */
export function itemAt(menu: MenuItem[], path: readonly string[]): MenuItem | undefined {
  return submenuOf(menu, path.slice(0, -1)).find(({ id }) => id === path.at(-1));
}

export function chooseItem(before: PromptState, action: string): Reply<PromptState> {
  // A form's action takes the option that is being chosen, as submitting it would.
  const state = before.kind === 'form' ? formIntent(before, { type: 'accept-text' }).state : before;
  const row = state.kind === 'pick' ? selectedItem(state)?.id : undefined;
  const values = state.kind === 'form' ? formValues(state.fields) : undefined;
  return { state, action: { type: 'action', action, row, values } };
}
