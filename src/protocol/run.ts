/** The conversation between a run and whichever front draws it. */
import { z } from 'zod';
import { content, icon } from './look.ts';
import { flag, index, maybeNumber, maybeText, message, text, texts } from './schema-parts.ts';
import { choiceRow, liveView, rows, toast, values, viewEvent } from './view.ts';

const askPrompt = z.object({
  kind: z.literal('ask'),
  message: text,
  initial: maybeText,
  placeholder: maybeText,
  secret: flag,
  error: maybeText,
});
export type AskPrompt = z.infer<typeof askPrompt>;

/** Over a live view, it is drawn as an alert. */
const confirmPrompt = z.object({
  kind: z.literal('confirm'),
  message: text,
  /** More about it, under the question. */
  text: maybeText,
  icon: icon.optional(),
  /** What the buttons say, in place of Yes and No. */
  yes: maybeText,
  no: maybeText,
  destructive: flag,
});
export type ConfirmPrompt = z.infer<typeof confirmPrompt>;

const prompt = z.discriminatedUnion('kind', [...liveView.options, askPrompt, confirmPrompt]);
export type Prompt = z.infer<typeof prompt>;

const answer = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('pick'),
    /** Empty for free text. */
    rows: z.array(index),
    /** Of those rows, where they have ids. Unlike an index, an id outlasts an update. */
    ids: texts.optional(),
    query: text,
    /** Among the prompt's actions. */
    action: index.optional(),
    /** An action's `rows` were ticked, and not merely selected. */
    ticked: flag,
  }),
  // An empty text or list means "not given".
  z.object({ kind: z.literal('form'), values }),
  z.object({ kind: z.literal('detail') }),
  z.object({ kind: z.literal('ask'), text }),
  z.object({ kind: z.literal('confirm'), yes: z.boolean() }),
]);
export type Answer = z.infer<typeof answer>;

const failure = z.object({
  message: text,
  hint: maybeText,
  /** Stack frames in the user's files, one a line. */
  trace: maybeText,
  /** The cause is already on the terminal. */
  quiet: flag,
});
export type Failure = z.infer<typeof failure>;

const outcome = z.object({
  status: z.enum(['ok', 'failed', 'cancelled', 'timeout']),
  /** It ended well because the user closed its view. Its programs are ended, as on cancelling. */
  left: flag,
  exitCode: z.number(),
  /** The result, ready to draw. */
  content: content.optional(),
  /** The result as JSON data, where the request asked for it. */
  value: z.unknown().optional(),
  failure: failure.optional(),
});
export type Outcome = z.infer<typeof outcome>;
export type RunStatus = Outcome['status'];

const progress = z.object({ done: maybeNumber, total: maybeNumber, message: maybeText });

/** A paste's keys are about to be pressed; they have been; the window has had time to fetch it. */
const pasteStep = z.enum(['due', 'pressed', 'over']);
export type PasteStep = z.infer<typeof pasteStep>;

/** From the run to its front. `done` comes last. */
export const runEvent = z.discriminatedUnion('type', [
  message('output', { stream: z.enum(['stdout', 'stderr']), text }),
  message('progress', { progress }),
  // It covers any live view that is open, which comes back as it was once this one is over.
  message('prompt', { id: index, prompt, live: flag }),
  // Replaces an open view. `heard` is the last of its inputs that the run had by then. With
  // `sameRows`, a list's rows are left out and stay as they are.
  message('update', { id: index, view: liveView, heard: index, sameRows: flag }),
  // The run has dealt with this input of a view, so keys that waited for it may go on.
  message('handled', { id: index, serial: index }),
  // Replaces the run's last toast. Without one, takes it away.
  message('toast', { toast: toast.optional() }),
  message('rows', { id: index, rows, done: z.boolean() }),
  message('preview', { id: index, row: index, content }),
  message('choices', { id: index, key: text, choices: z.array(choiceRow), error: maybeText }),
  // The run withdrew the prompt unanswered.
  message('withdraw', { id: index }),
  // The run is about to act on the desktop and has nothing on show. The window hides, and sends
  // `dismissed` once focus is back. A later event with something to show reopens it.
  message('dismiss', {}),
  message('paste', { step: pasteStep }),
  message('done', { outcome }),
]);
export type RunEvent = z.infer<typeof runEvent>;

/** From the front to the run. */
export const runInput = z.discriminatedUnion('type', [
  // A live view's inputs are numbered from 1 by `serial`, and its answer leaves it open.
  message('answer', { id: index, answer, serial: index.optional() }),
  message('view', { id: index, event: viewEvent, serial: index }),
  // Escape. The run reopens an outer prompt, or ends as cancelled.
  message('back', { id: index }),
  message('preview', { id: index, row: index }),
  message('choices', { id: index, key: text, values }),
  message('dismissed', {}),
  // `leaves` says that the user closed a view, which is how an extension's command ends well.
  message('cancel', { leaves: flag }),
]);
export type RunInput = z.infer<typeof runInput>;

/** All that a front supplies: a way to show a run, and a way to hear the user. */
export interface Front {
  /** Whether anybody is there to answer a prompt. */
  readonly interactive: boolean;
  emit(event: RunEvent): void;
  /** Told of each secret, by a front that repeats output where it may be kept. */
  conceal?(secret: string): void;
  /** Called once, before the first event. The listener must not be called from within `emit`. */
  listen(listener: (input: RunInput) => void): void;
}
