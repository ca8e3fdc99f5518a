/** What Electron and the daemon say to each other, as `window` messages on the socket. */
import { z } from 'zod';
import type { Appearance } from './appearance.ts';
import { type Invocation, invocation, type PickerUpdate, pickerRequest } from './launcher.ts';
import { maybeText, message, text, texts } from './schema-parts.ts';

export interface Hotkey {
  /** As the user wrote it: `Super+X`. */
  key: string;
  /** Unset for the key that toggles the launcher. */
  invocation?: Invocation | undefined;
}

const hotkeyFailure = z.object({
  key: text,
  /** Names the fix. */
  reason: text,
  /** The key that it was to replace, which goes on working. */
  kept: maybeText,
});
export type HotkeyFailure = z.infer<typeof hotkeyFailure>;

/** With no title it is a line, and with nothing to run or open it is only a label. */
export interface TrayItem {
  title: string;
  invocation?: Invocation | undefined;
  items?: TrayItem[] | undefined;
}

export interface TrayState {
  /** Those of extensions' menu-bar commands. */
  menus?: TrayItem[] | undefined;
  commands: { name: string; title: string; group?: string | undefined }[];
  /** Newest first. Choosing one runs its `invocation`, which shows that run. */
  runs: { title: string; status: string; invocation: Invocation }[];
}

export type ToWindow =
  | PickerUpdate
  | { type: 'toggle' | 'show' | 'quit' }
  /** The whole set; it replaces the last. Answered with `hotkeys`. */
  | { type: 'hotkeys'; hotkeys: Hotkey[] }
  | { type: 'appearance'; appearance: Appearance }
  | { type: 'tray'; tray: TrayState };

const windowReport = z.object({
  /** Electron's. */
  version: text,
  system: z.enum(['X11', 'Wayland', 'macOS']),
  /** What did not come up as intended. */
  faults: texts,
});
export type WindowReport = z.infer<typeof windowReport>;

export const fromWindow = z.discriminatedUnion('type', [
  pickerRequest,
  // First. The daemon answers with `appearance`, `catalog`, `usage`, `tray` and `hotkeys`.
  message('hello', {}),
  // The page is painted, the tray is up and the first hotkeys are registered.
  message('ready', { report: windowReport.optional() }),
  message('hotkeys', { failures: z.array(hotkeyFailure) }),
  // The system's, whatever the theme: at the start, and when it changes.
  message('scheme', { scheme: z.enum(['light', 'dark']) }),
  message('visible', { visible: z.boolean() }),
  // A tray item or a global hotkey. The daemon attaches the picker if the run needs it.
  message('invoke', { front: z.enum(['tray', 'key']), invocation }),
  // Quit in the tray: stop all of hub.
  message('stop', {}),
]);
export type FromWindow = z.infer<typeof fromWindow>;
