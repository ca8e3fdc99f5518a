/** The state of a picker, and all that goes in and out of it. `update` is the only writer. */
import type { PickerRequest, PickerUpdate, Usage } from '../protocol/launcher.ts';
import type { Content } from '../protocol/run.ts';
import type { Key } from './key.ts';
import type { Edit } from './line.ts';
import type { Panel } from './panel.ts';
import type { Run } from './runs.ts';
import { EMPTY_SEARCH, type Search } from './search.ts';

export type Catalog = Extract<PickerUpdate, { type: 'catalog' }>;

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
  /** Typed before there was anything to type into. */
  held: Typing[];
  notice?: { text: string; error: boolean } | undefined;
  /** Where the pointer was last seen. */
  pointer?: { x: number; y: number } | undefined;
}

export type Typing = { type: 'key'; key: Key } | { type: 'paste'; text: string };

/** What the user means, by key or by pointer. Each goes to whatever is on top. */
export type Intent =
  /** The whole text of the focused input, from a view that does its own editing. */
  | { type: 'input'; text: string; cursor?: number }
  | { type: 'edit'; edit: Edit }
  | { type: 'move'; by: number }
  | { type: 'select'; index: number }
  | { type: 'accept' }
  /** Take the text as typed, though a row matches it. */
  | { type: 'accept-text' }
  | { type: 'tab'; by: 1 | -1 }
  /** Tick the selected row, or flip the focused switch. */
  | { type: 'toggle' }
  | { type: 'toggle-all' }
  | { type: 'focus-field'; index: number }
  | { type: 'remove-item'; index: number }
  | { type: 'answer'; yes: boolean }
  | { type: 'pick-action'; index: number }
  | { type: 'open-form' }
  | { type: 'entry-action'; kind: 'edit' | 'copy-line' | 'pin' | 'unpin' | 'reset-ranking' }
  | { type: 'own-action'; index: number }
  | { type: 'ask-alias' }
  | { type: 'show-help' }
  | { type: 'show-problems' }
  | { type: 'toggle-panel' }
  | { type: 'copy' }
  | { type: 'cancel' }
  | { type: 'back' }
  /** The user closed the window, or left it. Never the echo of a `hide` effect. */
  | { type: 'close' };

export type Message =
  | PickerUpdate
  | Intent
  | Typing
  /** The user opened the window. Never the echo of a `show` effect. */
  | { type: 'open'; now: number }
  /** The pointer is over a row, at these screen coordinates. */
  | { type: 'point'; index: number; x: number; y: number }
  | { type: 'click'; index: number }
  /** From a `timer` effect: the run has kept the user waiting since this turn of it. */
  | { type: 'slow'; token: string; turn: number };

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
    usage: { entries: {}, queries: {}, pinned: [] },
    help: new Map(),
    search: EMPTY_SEARCH,
    searching: false,
    runs: [],
    runsStarted: 0,
    held: [],
  };
}
