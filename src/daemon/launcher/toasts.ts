import { notify } from '../../desktop/notify.ts';
import type { RunEvent } from '../../protocol/run.ts';
import { TOAST_MS } from '../../protocol/toast.ts';
import type { Toast } from '../../protocol/view.ts';

export interface Toasts {
  /** `isShown` says whether the window has the run. */
  follow(event: RunEvent, isShown: boolean): void;
  /** The user has answered the run since, and so has had its toast before their eyes. */
  read(): void;
}

/** Makes a notification of each toast of a run that the window cannot show for long enough. */
export function createToasts(): Toasts {
  let last: { toast: Toast; until: number } | undefined;
  let isAway = false;
  let hasPrinted = false;

  const announce = (): void => {
    if (last && last.toast.style !== 'busy' && Date.now() < last.until)
      void notify(last.toast.title, last.toast.message);
    last = undefined;
  };
  return {
    read() {
      last = undefined;
    },
    follow(event, isShown) {
      hasPrinted ||= event.type === 'output';
      if (['prompt', 'output', 'progress'].includes(event.type)) isAway = false;
      if (event.type === 'dismiss') isAway = true;
      if (event.type === 'toast')
        last = event.toast && { toast: event.toast, until: Date.now() + TOAST_MS };
      const closes =
        event.type === 'done' &&
        !hasPrinted &&
        !event.outcome.content &&
        event.outcome.status === 'ok';
      if (!isShown || isAway || closes) announce();
    },
  };
}
