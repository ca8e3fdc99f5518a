/** What Electron and the daemon say to each other, as `window` messages on the socket. */
import type { Invocation, PickerRequest, PickerUpdate } from './launcher.ts';

export interface Hotkey {
  /** As the user wrote it: `Super+X`. */
  key: string;
  /** Unset for the key that toggles the launcher. */
  invocation?: Invocation | undefined;
}

export interface TrayState {
  commands: { name: string; title: string; group?: string | undefined }[];
  /** Newest first. Choosing one runs its `invocation`, which shows that run. */
  runs: { title: string; status: string; invocation: Invocation }[];
}

export type ToWindow =
  | PickerUpdate
  | { type: 'toggle' | 'show' | 'quit' }
  /** The whole set; it replaces the last. Answered with `hotkeys`. */
  | { type: 'hotkeys'; hotkeys: Hotkey[] }
  | { type: 'tray'; tray: TrayState };

export type FromWindow =
  | PickerRequest
  /** First. The daemon answers with `catalog`, `usage`, `tray` and `hotkeys`. */
  | { type: 'hello' }
  /** The page is painted, the tray is up and the first hotkeys are registered. */
  | { type: 'ready' }
  /** Each failure names its key and the fix. */
  | { type: 'hotkeys'; failures: { key: string; reason: string }[] }
  | { type: 'visible'; visible: boolean }
  /** A tray item or a global hotkey. The daemon attaches the picker if the run needs it. */
  | { type: 'invoke'; front: 'tray' | 'key'; invocation: Invocation }
  /** Quit in the tray: stop all of hub. */
  | { type: 'stop' };
