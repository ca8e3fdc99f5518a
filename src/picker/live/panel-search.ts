/** The text in the panel, where it searches a live view's submenu or dropdown. */
import type { Searchable, ViewEvent } from '../../protocol/view.ts';
import type { Model } from '../model.ts';
import { itemAt, menuOf } from '../prompts/menu.ts';
import { runOnShow } from '../runs.ts';

/** The submenu or dropdown whose items the panel lists. */
export function searchedIn(model: Model): Searchable | undefined {
  const { kind, path = [] } = model.panel ?? {};
  const state = runOnShow(model)?.prompt?.state;
  if (!kind || !state) return undefined;
  if (kind === 'dropdown') return state.kind === 'pick' ? state.prompt.dropdown : undefined;
  return itemAt(menuOf(state), path);
}

/** A search is not taken back when the panel closes, or what was chosen would go with it. */
export function panelSearch(model: Model): ViewEvent | undefined {
  const { panel } = model;
  if (!panel || !searchedIn(model)?.searches) return undefined;
  return { type: 'panel-search', submenu: panel.path?.at(-1), text: panel.line.text };
}
