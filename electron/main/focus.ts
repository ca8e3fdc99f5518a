import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { app, type BrowserWindow, type Rectangle, screen } from 'electron';

/** Moves the keyboard between the launcher and the window that it covers. */
export interface Focus {
  /** The monitor that the user is working on. */
  monitor(): Promise<Rectangle>;
  isHeld(): Promise<boolean>;
  /** Shows the launcher. Settles once keys reach it. */
  take(): Promise<void>;
  /** Hides the launcher. Settles once keys reach the previous window. */
  giveBack(): Promise<void>;
}

/** How long a window manager gets to move the focus. */
export const FOCUS_LIMIT_MS = 1500;
/** No event says that another program has the focus, so it gets a moment after ours is gone. */
const HANDOVER_MS = 40;

/** For macOS and Wayland, where one program cannot see another's windows. */
export function portableFocus(window: BrowserWindow): Focus {
  const reach = async (focused: boolean): Promise<void> => {
    if (window.isFocused() === focused) return;
    await Promise.race([once(window, focused ? 'focus' : 'blur'), delay(FOCUS_LIMIT_MS)]);
  };

  return {
    monitor: async () => screen.getDisplayNearestPoint(screen.getCursorScreenPoint()).bounds,
    isHeld: async () => window.isFocused(),
    async take() {
      if (process.platform === 'darwin') app.show();
      window.show();
      await reach(true);
    },
    async giveBack() {
      window.hide();
      // macOS activates the previous application only when the whole of this one hides.
      if (process.platform === 'darwin') app.hide();
      await reach(false);
      await delay(HANDOVER_MS);
    },
  };
}
