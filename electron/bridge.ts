/** What the main process and the page say to each other. Messages cross as JSON text. */
import type { Appearance } from '../src/protocol/appearance.ts';
import type { PickerRequest, PickerUpdate } from '../src/protocol/launcher.ts';

export const CHANNEL = 'hub';
export const SCHEME = 'hub';
export const ORIGIN = `${SCHEME}://launcher`;

/** The `code` of a key that no keyboard has, which marks a place among the keys. */
export const MARK_CODE = 'F24';

/** As in the style sheets: a row, and the header, footer and margins around a list. */
export const ROW_PIXELS = 40;
export const FRAME_PIXELS = 110;

export type Stream = 'keys' | 'messages';

export type ToPage =
  | PickerUpdate
  | { type: 'appearance'; appearance: Appearance }
  /** `byUser` tells a key or a click elsewhere from the page's own `show` and `hide`. */
  | { type: 'visible'; visible: boolean; byUser: boolean }
  /** The hotkey was pressed while the window was up. The page decides what that means. */
  | { type: 'hotkey' }
  /** Answered with `caught-up`. */
  | { type: 'mark' };

export type FromPage =
  | PickerRequest
  /** What is sent after `hide` reaches the daemon once focus is back in the previous window. */
  | { type: 'show' | 'hide' }
  /** Whether the window stays up when the user goes to another, as to fetch a form's answer. */
  | { type: 'stay'; stay: boolean }
  /** A key is waiting for a paste, so the user has stopped typing. */
  | { type: 'make-way' }
  /** The page has acted on all the messages, or all the keys, before a mark. */
  | { type: 'caught-up'; with: Stream }
  | { type: 'loaded' };

/** All that the preload script gives the page, as `window.hub`. */
export interface Bridge {
  send(json: string): void;
  listen(listener: (json: string) => void): void;
}

/** Where the page finds a glyph of the Lucide set. */
export function glyphUrl(name: string): string {
  return `${ORIGIN}/glyph?${new URLSearchParams({ name })}`;
}

/** Where the page finds the image at an absolute path, or of a name in the icon theme. */
export function iconUrl(path: string): string {
  return `${ORIGIN}/icon?${new URLSearchParams({ path })}`;
}
