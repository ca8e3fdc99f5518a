/** What the user can do to a view beyond answering it. */
import type { Intent } from '../intent.ts';
import { EMPTY_LINE } from '../line.ts';
import type { Model, Step } from '../model.ts';
import { isBehind, type OpenPrompt } from '../prompts/link.ts';
import { chooseItem, itemAt, menuOf } from '../prompts/menu.ts';
import { promptIntent } from '../prompts/prompt.ts';
import { applyReply } from '../run-events.ts';
import type { Run } from '../state.ts';
import { step } from '../step.ts';
import { dropdownActions, wholeMenu } from './menu-actions.ts';

export function viewIntent(model: Model, run: Run, open: OpenPrompt, intent: Intent): Step {
  const { state, id } = open;
  if (intent.type === 'menu-item') return runItem(model, run, open, intent.path);
  if (intent.type === 'open-dropdown' && state.kind === 'pick') {
    const chosen = dropdownActions(state).findIndex(({ sign }) => sign);
    const selected = Math.max(chosen, 0);
    return step({ ...model, panel: { kind: 'dropdown', line: EMPTY_LINE, selected } });
  }
  const accepts = intent.type === 'accept' || intent.type === 'accept-text';
  // The rows are those of an earlier query, and the user has not gone to one of them.
  if (accepts && state.kind === 'pick' && state.anchor === undefined && isBehind(open)) {
    return step(model);
  }
  const [first, second] = menuOf(state);
  if (accepts && first && state.kind !== 'form') {
    const item = intent.type === 'accept' ? first : second;
    return item ? runItem(model, run, open, [item.id]) : step(model);
  }
  const reply = promptIntent(state, intent);
  if (!reply.answer || !first || !accepts) return applyReply(model, run, id, reply);
  return runItem(model, run, { ...open, state: reply.state }, [first.id]);
}

function runItem(model: Model, run: Run, { id, state }: OpenPrompt, path: string[]): Step {
  const item = itemAt(wholeMenu(run, state), path);
  if (!item) return step(model);
  const panel = item.submenu && ({ kind: 'actions', line: EMPTY_LINE, selected: 0, path } as const);
  return applyReply({ ...model, panel }, run, id, chooseItem(state, item.id));
}
