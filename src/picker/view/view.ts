/** The model as a view needs it: what to draw, with nothing left to decide. */

import type { Progress } from '../../api/context.ts';
import type { Theme } from '../../protocol/appearance.ts';
import type { Content } from '../../protocol/look.ts';
import type { ConfirmPrompt, Failure, RunStatus } from '../../protocol/run.ts';
import type { Toast } from '../../protocol/view.ts';
import type { Model } from '../model.ts';
import { pageContent, pageTitle } from '../page.ts';
import type { InputView } from '../prompts/field-view.ts';
import { type FieldView, fieldView, inputView } from '../prompts/field-view.ts';
import { isActing, type OpenPrompt } from '../prompts/link.ts';
import { selectedRow } from '../prompts/pick.ts';
import type { PromptState } from '../prompts/prompt.ts';
import { runOnShow } from '../runs.ts';
import { selectedResult } from '../search.ts';
import type { Run } from '../state.ts';
import { linesOf, type Span } from './ansi.ts';
import { type Hint, hintsOf } from './hints.ts';
import { type ListView, searchList } from './list-view.ts';
import { type PanelView, panelView } from './panel-view.ts';
import { type ListFrame, pickFrame, pickList } from './pick-view.ts';

/** A run's output so far. A question is often about it. */
export interface Printed {
  lines: Span[][];
  /** How many earlier lines are no longer kept. */
  dropped: number;
}

export type Screen =
  | ({ kind: 'search' | 'pick'; input: InputView; list: ListView } & ListFrame)
  | { kind: 'ask'; message: string; input: InputView; error?: string | undefined; printed: Printed }
  | { kind: 'confirm'; message: string; yes: boolean; printed: Printed; prompt: ConfirmPrompt }
  | { kind: 'form'; message: string; fields: FieldView[]; error?: string | undefined }
  | ({
      kind: 'output';
      status: RunStatus | 'running' | 'cancelling';
      progress?: Progress | undefined;
      content?: Content | undefined;
      failure?: Failure | undefined;
    } & Printed)
  | { kind: 'page'; content: Content | undefined };

export interface View {
  /** Changes when another screen comes up: the time to move focus and reset scrolling. */
  id: string;
  /** The run's or the page's. The search has none. */
  title?: string | undefined;
  screen: Screen;
  /** Drawn over the screen. It has the keys. */
  panel?: PanelView | undefined;
  /** A question about the screen, drawn over it. It has the keys. */
  alert?: Extract<Screen, { kind: 'confirm' }> | undefined;
  /** It is a live view, which is more than a question and fills a terminal. */
  live?: boolean | undefined;
  /** On trial, in place of the configured one. */
  theme?: Theme | undefined;
  toast?: Toast | undefined;
  /** Something is awaited: the catalog, rows, or the run's next move. */
  busy: boolean;
  /** For the footer. The first is the main one. */
  hints: Hint[];
  notice?: Model['notice'];
  /** How many other runs wait their turn. */
  queued: number;
}

export function viewOf(model: Model): View {
  return {
    ...stageOf(model),
    panel: model.panel && panelView(model, model.panel),
    hints: hintsOf(model),
    notice: model.notice,
    toast: runOnShow(model)?.toast,
    queued: model.runs.filter((run) => run !== runOnShow(model) && (!run.offstage || run.returning))
      .length,
  };
}

type Stage = Pick<View, 'id' | 'title' | 'screen' | 'busy' | 'alert' | 'live' | 'theme'>;

function stageOf(model: Model): Stage {
  const run = runOnShow(model);
  if (run?.prompt) return promptStage(run, run.prompt);
  if (run && !run.lingering) {
    return { id: run.token, title: run.title, screen: outputScreen(run), busy: !run.outcome };
  }
  if (model.page) {
    const content = pageContent(model, model.page);
    const title = pageTitle(model.page);
    return { id: 'page', title, screen: { kind: 'page', content }, busy: !content };
  }
  const busy = Boolean(run) || !model.catalog || model.search.accepting;
  return { id: 'search', screen: searchScreen(model), busy };
}

function promptStage(run: Run, open: OpenPrompt): Stage {
  const { id, state, live } = open;
  const screen = promptScreen(state, printedBy(run));
  const covered = run.beneath.at(-1);
  if (covered && screen.kind === 'confirm') {
    return { ...promptStage({ ...run, beneath: [] }, covered), busy: false, alert: screen };
  }
  const view = state.kind === 'ask' || state.kind === 'confirm' ? undefined : state.prompt;
  const loads = view?.loading || (view?.kind === 'pick' && view.streaming);
  return {
    id: `${run.token}/${id}`,
    title: view?.title || (view?.kind === 'detail' && view.message) || run.title,
    screen,
    busy: run.lingering || Boolean(loads) || isActing(open),
    live: live || covered !== undefined,
    theme: state.kind === 'pick' ? state.rows.buffer[selectedRow(state) ?? -1]?.theme : undefined,
  };
}

function searchScreen(model: Model): Screen {
  const command = selectedResult(model)?.entry.command;
  const content = command === undefined ? undefined : model.help.get(command);
  return {
    kind: 'search',
    input: inputView(model.search.line, 'Search', 'Search for a command'),
    list: searchList(model),
    preview: model.previewHelp ? { content } : undefined,
  };
}

function printedBy({ transcript }: Run): Printed {
  return { lines: linesOf(transcript), dropped: transcript.dropped };
}

function promptScreen(state: PromptState, printed: Printed): Screen {
  const { message } = state.prompt;
  switch (state.kind) {
    case 'pick': {
      const search = inputView(state.line, message || 'Search', message, state.prompt.secret);
      return { kind: 'pick', input: search, list: pickList(state), ...pickFrame(state) };
    }
    case 'detail':
      return { kind: 'page', content: state.prompt.content };
    case 'ask': {
      const { placeholder = '', secret, error } = state.prompt;
      const input = inputView(state.line, message, placeholder, secret);
      return { kind: 'ask', message, input, error, printed };
    }
    case 'confirm':
      return { kind: 'confirm', message, yes: state.yes, printed, prompt: state.prompt };
    case 'form': {
      const fields = state.fields.map((field, index) => fieldView(field, index === state.focus));
      return { kind: 'form', message, fields, error: state.prompt.error };
    }
  }
}

function outputScreen(run: Run): Screen {
  const { progress, outcome, cancelling } = run;
  return {
    kind: 'output',
    status: outcome?.status ?? (cancelling ? 'cancelling' : 'running'),
    ...printedBy(run),
    progress,
    content: outcome?.content,
    failure: outcome?.failure,
  };
}
