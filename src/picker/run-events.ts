/** What a run's events do to the picker. */

import type { Outcome, RunEvent } from '../protocol/run.ts';
import { showToast, updateView } from './live/events.ts';
import { panelSearch } from './live/panel-search.ts';
import { changingPrompt, pushed, withoutPrompt } from './live/stack.ts';
import type { Effect, Model, Step } from './model.ts';
import {
  acting,
  handled,
  isActing,
  isBehind,
  isPanelBehind,
  news,
  type OpenPrompt,
  type Told,
} from './prompts/link.ts';
import type { PromptState } from './prompts/prompt.ts';
import { isAccepting, promptEvent, promptNeeds } from './prompts/prompt.ts';
import type { Reply } from './prompts/reply.ts';
import {
  advance,
  linger,
  openPromptOf,
  present,
  release,
  runOnShow,
  runWith,
  slowAfter,
  tell,
  withRun,
} from './runs.ts';
import type { Run } from './state.ts';
import { andThen, send, step } from './step.ts';
import { awaitRun } from './stream/patience.ts';
import { appendText, linesOf } from './view/ansi.ts';

export function runEvent(model: Model, token: string, event: RunEvent): Step {
  const run = runWith(model, token);
  if (!run) {
    // It was let go while this was on its way, and still needs its reply.
    const input = { type: 'dismissed' } as const;
    return event.type === 'dismiss'
      ? step(model, send({ type: 'run-input', token, input }))
      : step(model);
  }
  const prompt = openPromptOf(run);
  const active = { ...run, prompt, lingering: false };
  const change = (id: number, to: (open: OpenPrompt) => OpenPrompt): Step =>
    step(withRun(model, changingPrompt(run, id, to)));
  const closePanel = (): Model =>
    run === runOnShow(model) ? { ...model, panel: undefined } : model;
  switch (event.type) {
    case 'output':
      return present(model, { ...active, transcript: appendText(run.transcript, event.text) });
    case 'progress':
      return present(model, { ...active, progress: event.progress });
    case 'prompt':
      return presentPrompt(closePanel(), { ...pushed(active, event), steppedBack: false });
    case 'rows':
    case 'preview':
    case 'choices':
      if (!prompt) return step(model);
      if (prompt.id === event.id)
        return applyReply(model, run, prompt.id, promptEvent(prompt.state, event));
      return change(event.id, (open) => ({ ...open, state: promptEvent(open.state, event).state }));
    case 'withdraw':
      if (!prompt) return step(model);
      // What closes a live view mostly ends the run too, or shows another.
      if (prompt.id === event.id && prompt.live && !run.beneath[0])
        return linger(closePanel(), run);
      return step(
        withRun(prompt.id === event.id ? closePanel() : model, withoutPrompt(run, event.id)),
      );
    case 'update':
      return updateView(model, run, event);
    case 'handled':
      return change(event.id, (open) => handled(open, event.serial));
    case 'toast':
      return showToast(model, run, event.toast);
    case 'dismiss':
      return dismiss(model, run);
    case 'paste':
      // The host sums up those of all runs, in `pasting`.
      return step(model);
    case 'done':
      return finish(
        closePanel(),
        { ...active, prompt: undefined, beneath: [], progress: undefined },
        event.outcome,
      );
  }
}

function presentPrompt(model: Model, run: Run): Step {
  const { streamPatienceMs, held } = model;
  const state = run.prompt?.state;
  const streams = state?.kind === 'pick' && state.prompt.streaming;
  const isTypedAhead = run.own || held.length > 0;
  if (!streams || !streamPatienceMs || !isTypedAhead) return present(model, run);
  const [filling, ...timers] = awaitRun({ ...run, filling: true });
  return andThen(step(model, slowAfter(streamPatienceMs, filling), ...timers), (next) =>
    present(next, filling),
  );
}

/** Keeps a prompt's new state, and sends its answer if it has one. */
export function applyReply(model: Model, run: Run, id: number, reply: Reply<PromptState>): Step {
  const { state, answer, action } = reply;
  const next = changingPrompt(run, id, (open) => ({ ...open, state }));
  if (next.prompt?.live && (answer || action))
    return inform(model, next, acting(next.prompt, reply));
  if (answer && run.beneath.length > 0) {
    return step(withRun(model, withoutPrompt(next, id)), tell(run, { type: 'answer', id, answer }));
  }
  if (answer) return linger(model, next, tell(run, { type: 'answer', id, answer }));
  const beginsToWait = isAccepting(state) && !isAccepting(run.prompt?.state);
  return beginsToWait ? waitFor(model, next) : step(withRun(model, next));
}

function waitFor(model: Model, run: Run, ...requests: Effect[]): Step {
  const [awaited, ...timers] = awaitRun({ ...run, filling: false });
  return step(withRun(model, awaited), ...requests, ...timers);
}

function inform(model: Model, run: Run, { open, inputs }: Told): Step {
  if (inputs.length === 0) return step(model);
  const [next, requests] = [{ ...run, prompt: open }, inputs.map((input) => tell(run, input))];
  return isActing(open) || isBehind(open) || isPanelBehind(open)
    ? waitFor(model, next, ...requests)
    : step(withRun(model, next), ...requests);
}

function dismiss(model: Model, run: Run): Step {
  const after = { type: 'run-input', token: run.token, input: { type: 'dismissed' } } as const;
  if (openPromptOf(run)) return step(model, send(after));
  const next = withRun(model, { ...run, offstage: true, prompt: undefined, lingering: false });
  return andThen(run.launches ? release(next, run) : step(next), (left) =>
    run === runOnShow(model)
      ? advance({ ...left, searching: false }, after)
      : step(left, send(after)),
  );
}

function finish(model: Model, run: Run, outcome: Outcome): Step {
  const ended = { ...run, outcome, cancelling: false };
  if (isWorthShowing(run, outcome)) return present(model, ended);
  const released = release(model, ended);
  if (run.token !== runOnShow(model)?.token) return released;
  // A command that did its work ends the search too; one that was left steps back to it.
  const searching = model.searching && !(run.own && outcome.status === 'ok' && !outcome.left);
  const left = advance({ ...released.model, searching });
  // What was typed after Escape was meant for the search that it led back to.
  const resumes = run.steppedBack && searching && !runOnShow(left.model);
  return resumes ? { ...left, model: { ...left.model, held: model.held } } : left;
}

function isWorthShowing(run: Run, { status, content, left }: Outcome): boolean {
  const printed = !run.offstage && linesOf(run.transcript).length > 0;
  if (status === 'cancelled' || left) return printed && run.cancelling;
  const returned = content !== undefined && (content.kind === 'table' || content.text !== '');
  return status !== 'ok' || printed || returned;
}

/** Tells the run what has changed in its open prompt, and asks for what that lacks. */
export function askRun(model: Model): Step {
  const run = runOnShow(model);
  const prompt = openPromptOf(run);
  if (!run || !prompt) return step(model);
  const { open, inputs } = news(prompt, panelSearch(model));
  const needs =
    open.live && open.state.kind === 'pick' ? undefined : promptNeeds(open.state, open.id);
  if (!needs) return inform(model, run, { open, inputs });
  const asking = { ...open, state: needs.state };
  return inform(model, run, { open: asking, inputs: [...inputs, needs.input] });
}
