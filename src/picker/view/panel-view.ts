import { searchedIn } from '../live/panel-search.ts';
import type { Model } from '../model.ts';
import { panelActions } from '../panel.ts';
import { type InputView, inputView } from '../prompts/field-view.ts';
import { itemAt, menuOf } from '../prompts/menu.ts';
import { selectedItem } from '../prompts/pick.ts';
import { runOnShow } from '../runs.ts';
import { selectedResult } from '../search.ts';
import type { Panel } from '../state.ts';
import { actionList, type ListView } from './list-view.ts';

export interface PanelView {
  kind: Panel['kind'];
  title: string;
  input: InputView;
  /** Unset while it asks for an alias. */
  list?: ListView | undefined;
}

export function panelView(model: Model, panel: Panel): PanelView {
  const { kind, line } = panel;
  const title = titleOf(model, panel) ?? 'Actions';
  if (kind === 'alias') return { kind, title, input: inputView(line, 'Alias', 'New alias') };
  const input =
    kind === 'dropdown'
      ? inputView(line, title, 'Search')
      : inputView(line, 'Actions', 'Search for an action');
  const list = actionList(panelActions(model, panel), panel);
  const empty = searchedIn(model)?.loading ? 'Loading…' : list.empty;
  return { kind, title, input, list: { ...list, empty } };
}

function titleOf(model: Model, { kind, path = [] }: Panel): string | undefined {
  const run = runOnShow(model);
  if (!run) return selectedResult(model)?.entry.title;
  const state = run.prompt?.state;
  if (kind === 'dropdown' && state?.kind === 'pick') return state.prompt.dropdown?.title;
  const opener = state && itemAt(menuOf(state), path);
  const row = run.prompt?.live && state?.kind === 'pick' ? selectedItem(state) : undefined;
  return opener?.title || row?.title || run.title;
}
