import type { Answer, Front, Prompt, RunEvent } from '../protocol/run.ts';
import type { LiveView } from '../protocol/view.ts';
import { createOpenViews, type OpenView, type ViewHandlers } from './open-views.ts';

/** A run's side of the conversation with its front. */
export interface Dialogue {
  emit(event: RunEvent): void;
  /** Shows a prompt once earlier ones are over. Closing it withdraws it, and fails with the reason. */
  show<P extends Prompt>(
    prompt: P,
    open?: (view: OpenView) => Omit<ViewHandlers, 'answer'>,
  ): Promise<Extract<Answer, { kind: P['kind'] }>>;
  /**
   * Shows a live view at once, over any that is open. Escape takes it off and brings back the one
   * beneath; on the last one it cancels the run, even if that is stuck in a loop.
   */
  open(view: LiveView, handlers: ViewHandlers): OpenView;
  /** Whether a prompt, output or progress is before the user. */
  isShowing(): boolean;
  /** Counts as showing while `work` goes on, because a prompt will come back after it. */
  holding<T>(work: () => T): Promise<Awaited<T>>;
}

export function createDialogue(front: Front, controller: AbortController): Dialogue {
  let queue: Promise<unknown> = Promise.resolve();
  let holds = 0;
  let printed = false;
  const views = createOpenViews(front, controller, () => {
    printed = false;
  });

  const present = (prompt: Prompt, open: Parameters<Dialogue['show']>[1]): Promise<Answer> =>
    new Promise((resolve, reject) => {
      let isOver = false;
      let own: ViewHandlers | undefined;
      const view = views.open(prompt, false, {
        event: (event) => own?.event?.(event),
        preview: (row) => own?.preview?.(row),
        choices: (key, values) => own?.choices?.(key, values),
        answer(answer) {
          if (answer.kind === prompt.kind) resolve(answer);
          else reject(new TypeError(`a ${prompt.kind} prompt got a ${answer.kind} answer`));
        },
        closed(reason) {
          isOver = true;
          own?.closed?.(reason);
          reject(reason);
        },
      });
      if (!isOver) own = open?.(view);
    });

  return {
    isShowing: () => printed || holds > 0 || views.count() > 0,
    emit(event) {
      printed ||= event.type === 'output' || event.type === 'progress';
      front.emit(event);
    },
    show(prompt, open) {
      const answer = queue.then(() => present(prompt, open));
      // The caller gets the rejection; the queue only needs to know that the prompt is over.
      queue = answer.catch(() => undefined);
      return answer as Promise<never>;
    },
    open: (view, handlers) => views.open(view, true, handlers),
    async holding<T>(work: () => T): Promise<Awaited<T>> {
      holds++;
      try {
        return await work();
      } finally {
        holds--;
      }
    },
  };
}
