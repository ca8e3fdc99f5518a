/** The state of a picker, and all that goes in and out of it. `update` is the only writer. */

import type { PickerRequest, PickerUpdate } from '../protocol/launcher.ts';
import type { Content } from '../protocol/look.ts';
import { emptyUsage, type Usage } from '../protocol/usage.ts';
import type { Toast } from '../protocol/view.ts';
import type { Intent } from './intent.ts';
import type { Key } from './key.ts';
import type { Panel, Run } from './state.ts';
import { EMPTY_SEARCH, type Search } from './state.ts';

type Catalog = Extract<PickerUpdate, { type: 'catalog' }>;

/** Something to read, over the search. Help is looked up by command, as it may still be loading. */
export type Page = { kind: 'help'; command: string } | { kind: 'problems' };

/** Some lists never end. */
export const STREAM_PATIENCE_MS = 1500;

export interface Options {
  /** Starts the tokens of this picker's runs, so that they differ from any other picker's. */
  id: string;
  /** The time that ranking goes by, until an `open` message brings a newer one. */
  now: number;
  /** Show the selected command's help beside the search. */
  previewHelp?: boolean;
  /**
   * How long a query and Enter that were typed ahead of a list wait for the rest of its rows.
   * Only for a front that carries out `timer` effects.
   */
  streamPatienceMs?: number;
}

export interface Model extends Options {
  /** Unset until the host has sent it. */
  catalog?: Catalog | undefined;
  usage: Usage;
  /** By command; `undefined` once asked for and until it comes. */
  help: ReadonlyMap<string, Content | undefined>;
  search: Search;
  /** The user opened the search, so it is there to step back to. */
  searching: boolean;
  /** The first that is not offstage is on show, and the others wait their turn. */
  runs: Run[];
  runsStarted: number;
  page?: Page | undefined;
  panel?: Panel | undefined;
  /** Typed before the screen was ready for it, oldest first. */
  held: Input[];
  /** The rows that commands add are still those of the last opening. */
  renewing?: boolean;
  /** A run is pasting, and the next one must not take the clipboard or the focus from it. */
  pasting?: boolean;
  /** That paste cannot go on until the window is off the screen. */
  standsAside?: boolean;
  notice?: { text: string; error: boolean } | undefined;
  /** Where the pointer was last seen. */
  pointer?: { x: number; y: number } | undefined;
}

export type Typing = { type: 'key'; key: Key } | { type: 'paste'; text: string };

export type Input =
  | Typing
  /** The hotkey was pressed while the window was up. */
  | { type: 'hotkey' }
  /** The window has been hidden, as the user went to another. */
  | { type: 'leave' };

/** Drops what was typed for the screen that is going. The rest is for a later search. */
export function fromNextOpening(held: Input[]): Input[] {
  const next = held.findIndex(({ type }) => type === 'hotkey' || type === 'leave');
  return next < 0 ? [] : held.slice(next);
}

export type Message =
  | PickerUpdate
  | Intent
  | Input
  /** The user opened the window. Never the echo of a `show` effect. */
  | { type: 'open'; now: number }
  /** The pointer is over a row, at these screen coordinates. */
  | { type: 'point'; index: number; x: number; y: number }
  | { type: 'click'; index: number }
  /** From a `timer` effect: there has been time to read this query's fallbacks. */
  | { type: 'read'; query: string }
  | { type: 'toast-over'; toast: Toast }
  /** From a `timer` effect: the run has kept the user waiting since this turn of it. */
  | { type: 'slow'; token: string; turn: number }
  | { type: 'waited'; token: string; turn: number; ms: number }
  /** From a `timer` effect: the query has been up for long enough to read its rows. */
  | { type: 'seen'; query: string };

export type Effect =
  | { type: 'send'; request: PickerRequest }
  | { type: 'show' }
  /** `after` is sent once the focus is back in the previous window. */
  | { type: 'hide'; after?: PickerRequest }
  | { type: 'timer'; ms: number; message: Message };

export interface Step {
  model: Model;
  effects: Effect[];
}

export function initialModel(options: Options): Model {
  return {
    ...options,
    usage: emptyUsage(),
    help: new Map(),
    search: EMPTY_SEARCH,
    searching: false,
    runs: [],
    runsStarted: 0,
    held: [],
  };
}
