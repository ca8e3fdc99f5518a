/** The conversation between a run and whichever front draws it. */
import type { Progress } from '../api/context.ts';
import type { FieldInfo } from './command-info.ts';

/** Something to show. `text` may hold ANSI colour; none of it is ever HTML. */
export type Content =
  | { kind: 'text'; text: string }
  | { kind: 'markdown'; text: string }
  | { kind: 'table'; columns: string[]; rows: string[][] };

export interface PickRow {
  title: string;
  summary?: string | undefined;
  icon?: string | undefined;
  keywords?: readonly string[] | undefined;
  /** Shown but never chosen. */
  disabled?: boolean | undefined;
  /** Shown whatever the query. */
  permanent?: boolean | undefined;
  /** Starts ticked, in a multi-select list. */
  ticked?: boolean | undefined;
  tone?: 'active' | 'urgent' | undefined;
}

export interface PickPrompt {
  kind: 'pick';
  message: string;
  /** A line of explanation above the rows. */
  note?: string | undefined;
  rows: PickRow[];
  /** More rows follow, in `rows` events. */
  streaming?: boolean | undefined;
  multiple?: boolean | undefined;
  freeText?: boolean | undefined;
  /** The front may ask for previews. */
  preview?: boolean | undefined;
  actions?: { title: string; key?: string | undefined }[] | undefined;
  /** With no row to act on, an action takes the text as typed. */
  actsOnText?: boolean | undefined;
  query?: string | undefined;
  /** The row that starts selected. */
  selected?: number | undefined;
  /** The query is typed unseen. */
  secret?: boolean | undefined;
  caseSensitive?: boolean | undefined;
  /** At most this many rows at a time. */
  lines?: number | undefined;
}

/** Asks for a command's input. When an answer is wrong, a new form comes with `errors`. */
export interface FormPrompt {
  kind: 'form';
  message: string;
  fields: FieldInfo[];
  /** By key. Values are text as typed, booleans, or arrays of text. */
  values: Record<string, FormValue>;
  errors: Record<string, string>;
  /** One that is about no field, such as an unknown option. */
  error?: string | undefined;
}
export type FormValue = string | boolean | string[];

export interface AskPrompt {
  kind: 'ask';
  message: string;
  initial?: string | undefined;
  placeholder?: string | undefined;
  secret?: boolean | undefined;
  error?: string | undefined;
}

export interface ConfirmPrompt {
  kind: 'confirm';
  message: string;
}

export type Prompt = PickPrompt | FormPrompt | AskPrompt | ConfirmPrompt;

export type Answer =
  /** `rows` is empty for free text. `action` indexes the prompt's actions. */
  | {
      kind: 'pick';
      rows: number[];
      query: string;
      action?: number | undefined;
      /** An action's `rows` were ticked, and not merely selected. */
      ticked?: boolean | undefined;
    }
  /** An empty text or list means "not given". */
  | { kind: 'form'; values: Record<string, FormValue> }
  | { kind: 'ask'; text: string }
  | { kind: 'confirm'; yes: boolean };

export interface ChoiceRow {
  value: string;
  title?: string | undefined;
  summary?: string | undefined;
}

export interface Failure {
  message: string;
  hint?: string | undefined;
  /** Stack frames in the user's files, one a line. */
  trace?: string | undefined;
  /** The cause is already on the terminal. */
  quiet?: boolean | undefined;
}

export type RunStatus = 'ok' | 'failed' | 'cancelled' | 'timeout';

export interface Outcome {
  status: RunStatus;
  exitCode: number;
  /** The result, ready to draw. */
  content?: Content | undefined;
  /** The result as JSON data, where the request asked for it. */
  value?: unknown;
  failure?: Failure | undefined;
}

/** From the run to its front. One prompt is open at a time, and `done` comes last. */
export type RunEvent =
  | { type: 'output'; stream: 'stdout' | 'stderr'; text: string }
  | { type: 'progress'; progress: Progress }
  | { type: 'prompt'; id: number; prompt: Prompt }
  | { type: 'rows'; id: number; rows: PickRow[]; done: boolean }
  | { type: 'preview'; id: number; row: number; content: Content }
  | { type: 'choices'; id: number; key: string; choices: ChoiceRow[]; error?: string | undefined }
  /** The run withdrew the prompt unanswered. */
  | { type: 'withdraw'; id: number }
  /**
   * The run is about to act on the desktop and has nothing on show. The window hides, and
   * sends `dismissed` once focus is back. A later event with something to show reopens it.
   */
  | { type: 'dismiss' }
  | { type: 'done'; outcome: Outcome };

/** From the front to the run. */
export type RunInput =
  | { type: 'answer'; id: number; answer: Answer }
  /** Escape. The run reopens an outer prompt, or ends as cancelled. */
  | { type: 'back'; id: number }
  | { type: 'preview'; id: number; row: number }
  | { type: 'choices'; id: number; key: string; values: Record<string, FormValue> }
  | { type: 'dismissed' }
  | { type: 'cancel' };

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

/** A front for runs that nobody watches. */
export const UNATTENDED: Front = {
  interactive: false,
  emit: () => undefined,
  listen: () => undefined,
};
