/** What can be done to whatever is on show. The panel lists these, and their keys work anywhere. */
import { isCommand } from './inline.ts';
import type { Action } from './intent.ts';
import { menuActions } from './live/menu-actions.ts';
import type { Model } from './model.ts';
import { canAct, type PickState } from './prompts/pick.ts';
import { openPromptOf, runOnShow } from './runs.ts';
import { selectedResult } from './search.ts';
import type { Result, Run } from './state.ts';

const COPY: Action = { title: 'Copy', key: 'Ctrl+Y', intent: { type: 'copy' } };

export function actionsOf(model: Model): Action[] {
  const run = runOnShow(model);
  if (run) return runActions(run, model.panel?.path ?? []);
  if (model.page) return [COPY];
  return [...entryActions(model), ...problemActions(model)];
}

export function problemActions({ catalog }: Model): Action[] {
  const count = catalog?.problems.length ?? 0;
  const title = `Show ${count} ${count === 1 ? 'problem' : 'problems'}`;
  return count > 0 ? [{ title, key: 'F8', intent: { type: 'show-problems' } }] : [];
}

/** What Enter does to a row of the search. */
export function verbOf({ entry, reason }: Result): string {
  if (entry.verb) return entry.verb;
  if (reason === 'suggestion') return 'Choose';
  return isCommand(entry) ? 'Run' : 'Open';
}

function entryActions(model: Model): Action[] {
  const result = selectedResult(model);
  if (!result) return [];
  const { entry, reason } = result;
  const own = (entry.actions ?? []).map(
    ({ title }, index): Action => ({ title, intent: { type: 'own-action', index } }),
  );
  const form: Action = {
    title: 'Fill in arguments',
    key: 'Shift+Enter',
    intent: { type: 'open-form' },
  };
  const pinned = model.usage.pinned.includes(entry.id);
  const lasting: Action[] = [
    {
      title: pinned ? 'Unpin' : 'Pin',
      intent: { type: 'entry-action', kind: pinned ? 'unpin' : 'pin' },
    },
    { title: 'Set alias', intent: { type: 'ask-alias' } },
    { title: 'Reset ranking', intent: { type: 'entry-action', kind: 'reset-ranking' } },
  ];
  return [
    { title: verbOf(result), key: 'Enter', intent: { type: 'accept' } },
    ...own,
    ...(entry.usage ? [form] : []),
    { title: 'Show help', key: 'F1', intent: { type: 'show-help' } },
    { title: 'Edit source', key: 'F4', intent: { type: 'entry-action', kind: 'edit' } },
    {
      title: 'Copy command line',
      key: 'Ctrl+Y',
      intent: { type: 'entry-action', kind: 'copy-line' },
    },
    // A suggestion is gone with its query, so there is nothing to pin or rank.
    ...(reason === 'suggestion' ? [] : lasting),
  ];
}

export const DROPDOWN_KEY = 'Alt+P';

/** `path` leads to the submenu that is open. */
function runActions(run: Run, path: string[]): Action[] {
  const state = openPromptOf(run)?.state;
  if (!state) {
    if (run.outcome) return [{ title: 'Close', key: 'Enter', intent: { type: 'accept' } }, COPY];
    return [
      COPY,
      { title: 'Cancel', key: 'Ctrl+C', intent: { type: 'cancel' } },
      { title: 'Leave running', key: 'Escape', intent: { type: 'back' } },
    ];
  }
  const menu = menuActions(run, state, path);
  if (state.kind !== 'pick' || path.length > 0) return menu;
  const title = state.prompt.dropdown?.title;
  const dropdown: Action[] =
    title === undefined
      ? []
      : [{ title, key: DROPDOWN_KEY, section: { id: 'list' }, intent: { type: 'open-dropdown' } }];
  return [...menu, ...pickActions(state), ...dropdown];
}

function pickActions(state: PickState): Action[] {
  if (!canAct(state)) return [];
  const own = (state.prompt.actions ?? []).map(
    (action, index): Action => ({ ...action, intent: { type: 'pick-action', index } }),
  );
  const all: Action = { title: 'Tick all', key: 'Alt+A', intent: { type: 'toggle-all' } };
  const more = state.prompt.multiple ? [...own, all] : own;
  return more.length > 0
    ? [{ title: 'Choose', key: 'Enter', intent: { type: 'accept' } }, ...more]
    : [];
}
