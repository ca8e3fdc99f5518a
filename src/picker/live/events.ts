/** What a run's updates and toasts do to the picker. */
import type { RunEvent } from '../../protocol/run.ts';
import { TOAST_MS } from '../../protocol/toast.ts';
import type { Toast } from '../../protocol/view.ts';
import type { Model, Step } from '../model.ts';
import { updated } from '../prompts/link.ts';
import { selectedItem } from '../prompts/pick.ts';
import { runOnShow, withRun } from '../runs.ts';
import type { Run } from '../state.ts';
import { step } from '../step.ts';
import { changingPrompt } from './stack.ts';

export function updateView(
  model: Model,
  run: Run,
  event: Extract<RunEvent, { type: 'update' }>,
): Step {
  const next = changingPrompt(run, event.id, (open) => updated(open, event));
  // The panel must not come to act on another row than it was opened for.
  const moved =
    run === runOnShow(model) &&
    model.panel?.kind === 'actions' &&
    subjectOf(run) !== subjectOf(next);
  return step(withRun(moved ? { ...model, panel: undefined } : model, next));
}

function subjectOf({ prompt }: Run): string | undefined {
  return prompt?.state.kind === 'pick' ? selectedItem(prompt.state)?.id : prompt?.state.kind;
}

export function showToast(model: Model, run: Run, toast: Toast | undefined): Step {
  const next = withRun(model, { ...run, toast });
  if (!toast || toast.style === 'busy') return step(next);
  const ms = toast.style === 'failure' || toast.menu?.length ? 2 * TOAST_MS : TOAST_MS;
  return step(next, { type: 'timer', ms, message: { type: 'toast-over', toast } });
}

export function endToast(model: Model, toast: Toast): Step {
  const run = model.runs.find((other) => other.toast === toast);
  return step(run ? withRun(model, { ...run, toast: undefined }) : model);
}
