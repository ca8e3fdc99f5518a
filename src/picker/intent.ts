import type { MenuItem } from '../protocol/view.ts';
import type { Edit } from './line.ts';

/** What the user means, by key or by pointer. Each goes to whatever is on top. */
export type Intent =
  /** The whole text of the focused input, from a view that does its own editing. */
  | { type: 'input'; text: string; cursor?: number }
  | { type: 'edit'; edit: Edit }
  | { type: 'move'; by: number }
  /** To the next or the previous cell of a grid. */
  | { type: 'move-across'; by: 1 | -1 }
  | { type: 'select'; index: number }
  | { type: 'accept' }
  | { type: 'accept-row'; index: number }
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
  /** `path` holds the ids of the submenus that lead to the item, and then its own. */
  | { type: 'menu-item'; path: string[] }
  | { type: 'open-dropdown' }
  | { type: 'choose'; value: string }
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

export interface Action
  extends Pick<MenuItem, 'title' | 'key' | 'icon' | 'section' | 'destructive'> {
  intent: Intent;
  /** It opens a submenu, or it is the dropdown's value. */
  sign?: 'submenu' | 'chosen' | undefined;
}
