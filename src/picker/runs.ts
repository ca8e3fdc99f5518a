/** Which run is on show, and how runs come and go. */

import type { PickerRequest } from '../protocol/launcher.ts';
import type { RunInput } from '../protocol/run.ts';
import { type Effect, fromNextOpening, type Model, type Step } from './model.ts';
import { refreshed, withSearch } from './search.ts';
import type { Run } from './state.ts';
import { EMPTY_SEARCH } from './state.ts';
import { andThen, send, step } from './step.ts';
import { awaitRun } from './stream/patience.ts';
import { EMPTY_TRANSCRIPT } from './view/ansi.ts';

const LINGER_MS = 200;

export function newRun(token: string, title: string): Run {
  const idle = { lingering: false, turn: 0, cancelling: false, transcript: EMPTY_TRANSCRIPT };
  return { token, title, own: false, offstage: true, beneath: [], ...idle };
}

export function runOnShow(model: Model): Run | undefined {
  return model.runs.find((run) => !run.offstage);
}

export function runWith(model: Model, token: string): Run | undefined {
  return model.runs.find((run) => run.token === token);
}

export function isClosed(model: Model): boolean {
  return !model.searching && !runOnShow(model);
}

/** The prompt that awaits the user's answer. */
export function openPromptOf(run: Run | undefined): Run['prompt'] {
  return run?.lingering ? undefined : run?.prompt;
}

export function withRun(model: Model, run: Run): Model {
  return { ...model, runs: model.runs.map((other) => (other.token === run.token ? run : other)) };
}

export function tell({ token }: Run, input: RunInput): Effect {
  return send({ type: 'run-input', token, input });
}

/** Hands the turn to the run. */
export function linger(model: Model, run: Run, ...requests: Effect[]): Step {
  const [next, ...timers] = awaitRun({ ...run, lingering: true, filling: false });
  return step(withRun(model, next), ...requests, slowAfter(LINGER_MS, next), ...timers);
}

export function slowAfter(ms: number, { token, turn }: Run): Effect {
  return { type: 'timer', ms, message: { type: 'slow', token, turn } };
}

/**
 * Brings a run on stage. It waits behind a run that the user is answering, whose keys must
 * not land in another prompt, and goes in front of one that is only being watched.
 */
export function present(model: Model, run: Run): Step {
  if (!run.offstage || (run.returning && model.searching)) return step(withRun(model, run));
  const staged = { ...run, offstage: false, returning: false };
  if (!isInDialogue(runOnShow(model))) return step(toFront(model, staged), { type: 'show' });
  return step({ ...model, runs: [...without(model, run).runs, staged] });
}

/** A prompt that waits its turn never waits for a run that asks nothing. */
export function promoteWaiting(model: Model): Step {
  if (isInDialogue(runOnShow(model))) return step(model);
  const asking = model.runs.find((run) => !run.offstage && openPromptOf(run));
  if (asking) return step(toFront(model, asking));
  const back = model.runs.find((run) => run.returning && (run.prompt || run.outcome));
  return back && !model.searching ? present(model, back) : step(model);
}

function isInDialogue(run: Run | undefined): boolean {
  return Boolean(run?.prompt || run?.lingering);
}

function toFront(model: Model, run: Run): Model {
  const current = runOnShow(model);
  const behind = without(current ? withRun(model, { ...current, covered: true }) : model, run);
  return withSearch({ ...cleared(model), runs: [run, ...behind.runs] }, { accepting: false });
}

function without(model: Model, run: Run): Model {
  return { ...model, runs: model.runs.filter(({ token }) => token !== run.token) };
}

/** After the run on show has gone: the next run, else the search, else nothing. */
export function advance(model: Model, after?: PickerRequest): Step {
  const next = model.searching ? cleared(model) : reset(model);
  if (isClosed(next)) return step(next, { type: 'hide', after });
  return after ? step(next, send(after)) : step(next);
}

/** Lets go of a run: its open prompt is cancelled, and work under way goes on unwatched. */
export function release(model: Model, run: Run): Step {
  const next = without(model, run);
  if (run.outcome) return step(next);
  const open = openPromptOf(run);
  if (open) return step(next, tell(run, { type: 'cancel', ...(open.live && { leaves: true }) }));
  return step(next, send({ type: 'detach', token: run.token }));
}

/** A run that the user has yet to see is shown now, since closing was no answer to it. */
export function closeWindow(model: Model): Step {
  const current = runOnShow(model);
  const seen = model.runs.filter((run) => run === current || (run.covered && !openPromptOf(run)));
  const released = seen.reduce((sofar, run) => andThen(sofar, (m) => release(m, run)), step(model));
  const next = reset(released.model);
  return step(next, ...released.effects, { type: runOnShow(next) ? 'show' : 'hide' });
}

function cleared(model: Model): Model {
  const held = fromNextOpening(model.held);
  return { ...model, panel: undefined, page: undefined, held, notice: undefined };
}

/** Done on the way out, so that the window is already drawn when it is next shown. */
function reset(model: Model): Model {
  const blank = { search: EMPTY_SEARCH, searching: false, pointer: undefined };
  return refreshed({ ...cleared(model), ...blank });
}
