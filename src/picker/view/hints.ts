/** The footer: what the main keys do right now. A click on a hint sends its `intent`. */
import { actionsOf, problemActions, verbOf } from '../actions.ts';
import { panelKey } from '../bindings.ts';
import type { Action, Intent } from '../intent.ts';
import type { Model } from '../model.ts';
import { commit, isMissing, isSwitch } from '../prompts/field.ts';
import { acceptStays, completesPath, type FormState, withField } from '../prompts/form.ts';
import { menuOf } from '../prompts/menu.ts';
import { hasChoice, type PickState, tickCount } from '../prompts/pick.ts';
import type { PromptState } from '../prompts/prompt.ts';
import { runOnShow } from '../runs.ts';
import { selectedResult } from '../search.ts';

export interface Hint extends Action {
  key: string;
}

const hint = (key: string, title: string, intent: Intent): Hint => ({ key, title, intent });
const enter = (title: string): Hint => hint('Enter', title, { type: 'accept' });
const tab = (title: string): Hint => hint('Tab', title, { type: 'tab', by: 1 });
const BACK = hint('Escape', 'Back', { type: 'back' });

export function hintsOf(model: Model): Hint[] {
  if (model.panel) return [enter(model.panel.kind === 'alias' ? 'Set alias' : 'Choose'), BACK];
  const run = runOnShow(model);
  const actions = actionsOf(model);
  const panel = hint(panelKey(model), 'Actions', { type: 'toggle-panel' });
  if (run?.prompt) {
    const more = actions.length > 0 && !run.lingering ? [panel] : [];
    const [first] = menuOf(run.prompt.state);
    return [...promptHints(run.prompt.state, first?.title, run.prompt.live), ...more, BACK];
  }
  if (run && !run.lingering) return [...keyed(actions), ...(run.outcome ? [BACK] : [])];
  if (model.page) return [BACK, ...keyed(actions)];
  const problems = keyed(problemActions(model));
  const result = selectedResult(model);
  if (!result) return problems;
  const { entry, inline } = result;
  const args = entry.usage ? [tab(inline ? 'Form' : 'Arguments')] : [];
  return [enter(verbOf(result)), ...args, panel, ...problems];
}

function keyed(actions: Action[]): Hint[] {
  return actions.flatMap(({ key, title, intent }) => (key ? [hint(key, title, intent)] : []));
}

/** `verb` is the title of the first item of a menu. */
function promptHints(state: PromptState, verb: string | undefined, live: boolean): Hint[] {
  if (state.kind === 'form')
    return formHints(state, verb ?? state.prompt.verb ?? (live ? 'Submit' : 'Run'));
  if (verb !== undefined) return [enter(verb)];
  if (state.kind === 'pick') return pickHints(state);
  if (state.kind === 'detail') return live ? [] : [enter('Close')];
  if (state.kind === 'ask') return [enter('Submit')];
  const { yes = 'Yes', no = 'No' } = state.prompt;
  const other = { type: 'answer', yes: !state.yes } as const;
  return state.yes ? [enter(yes), hint('N', no, other)] : [enter(no), hint('Y', yes, other)];
}

function pickHints(state: PickState): Hint[] {
  const { multiple, freeText, imitates, verb = 'Choose' } = state.prompt;
  if (!hasChoice(state)) return freeText ? [enter('Use text')] : [];
  // A list that imitates another program may have another use for the usual key.
  const keyOr = (key: string): string =>
    (imitates?.keys[key] ?? 'accept-text') === 'accept-text' ? key : 'Shift+Enter';
  const text = hint(keyOr('Ctrl+Enter'), 'Use text', { type: 'accept-text' });
  return [
    enter(tickCount(state) > 0 ? `${verb} ${tickCount(state)}` : verb),
    ...(multiple ? [{ ...tab('Tick'), key: keyOr('Tab') }] : []),
    ...(freeText && state.line.text ? [text] : []),
  ];
}

function formHints(state: FormState, verb: string): Hint[] {
  const field = state.fields[state.focus];
  if (!field) return [enter(verb)];
  const submit = hint('Ctrl+Enter', verb, { type: 'accept-text' });
  const completes = completesPath(field) ? [tab('Complete')] : undefined;
  const next = completes ?? (state.fields.length > 1 ? [tab('Next field')] : []);
  if (field.info.control === 'multiline') return [submit, ...next];
  if (acceptStays(field)) return [enter('Choose'), ...next];
  const committed = commit(field);
  const onward = withField(state, committed).fields.some(
    (other) => other !== committed && isMissing(other),
  );
  return [
    enter(committed.items.length > field.items.length ? 'Add' : onward ? 'Next' : verb),
    ...(isSwitch(field.info) ? [hint('Space', 'Switch', { type: 'toggle' })] : []),
    ...next,
  ];
}
