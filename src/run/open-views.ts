/** The prompts and live views that a run has open, and the inputs that come for them. */
import type { Answer, Front, Prompt, RunInput } from '../protocol/run.ts';
import type { FormValue, LiveView, ViewEvent } from '../protocol/view.ts';
import { Cancelled, HubError } from '../system/errors.ts';

/** Escape in a prompt. A pick that the prompt is nested in catches it; otherwise it cancels. */
export class SteppedBack extends Cancelled {}

/** The user closed the run's last view. */
export class ViewLeft extends Cancelled {}

/**
 * Keys typed after an action or an answer wait for the promise that its handler returns, and so
 * does Enter after a `query`: settle it once the view is updated. One that rejects fails the run.
 */
export interface ViewHandlers {
  event?(event: ViewEvent): unknown;
  /** Enter where there is no menu, or one of a list's `actions`. */
  answer?(answer: Answer): unknown;
  preview?(row: number): unknown;
  choices?(key: string, values: Record<string, FormValue>): unknown;
  /** It is over: with `SteppedBack` after Escape, or with whatever ended the run. */
  closed?(reason?: unknown): void;
}

/** Neither does anything once the view is over. */
export interface OpenView {
  readonly id: number;
  /** Replaces the view, by one of any kind. Rows are sent again only if they are another array. */
  update(view: LiveView): void;
  close(reason?: unknown): void;
}

export interface OpenViews {
  open(prompt: Prompt, live: boolean, handlers: ViewHandlers): OpenView;
  count(): number;
}

type ViewInput = Extract<RunInput, { id: number }>;

export function createOpenViews(
  front: Front,
  controller: AbortController,
  onClosed: () => void,
): OpenViews {
  const { signal } = controller;
  const listeners = new Map<number, (input: ViewInput) => Promise<void>>();
  let lastId = 0;

  front.listen((input) => {
    if (input.type === 'cancel') controller.abort(input.leaves ? new ViewLeft() : new Cancelled());
    if (!('id' in input)) return;
    const heard = listeners.get(input.id)?.(input);
    heard?.catch((error: unknown) => controller.abort(error));
  });

  const open: OpenViews['open'] = (prompt, live, handlers) => {
    signal.throwIfAborted();
    if (!front.interactive) {
      const hint = prompt.kind === 'confirm' ? 'Pass --yes to confirm.' : undefined;
      const message = `cannot ask "${prompt.message}": this run has no terminal or window to ask in`;
      throw new HubError('usage', message, { hint });
    }
    const id = ++lastId;
    let shown = prompt;
    let heard = 0;

    const abort = (): void => view.close(signal.reason);
    const end = (reason?: unknown): void => {
      signal.removeEventListener('abort', abort);
      listeners.delete(id);
      onClosed();
      handlers.closed?.(reason);
    };
    const view: OpenView = {
      id,
      update(next) {
        if (!listeners.has(id)) return;
        const sameRows = next.kind === 'pick' && shown.kind === 'pick' && next.rows === shown.rows;
        shown = next;
        const sent = sameRows ? { ...next, rows: [] } : next;
        front.emit({ type: 'update', id, view: sent, heard, sameRows });
      },
      close(reason) {
        if (!listeners.has(id)) return;
        front.emit({ type: 'withdraw', id });
        end(reason);
      },
    };

    const offer = async (key: string, values: Record<string, FormValue>): Promise<void> => {
      const field = shown.kind === 'form' ? shown.fields.find((it) => it.key === key) : undefined;
      if (!field?.control) return void (await handlers.choices?.(key, values));
      const { completions } = await import('./input/completions.ts');
      const choices = await completions(field.control, String(values[key] ?? ''));
      front.emit({ type: 'choices', id, key, choices });
    };

    listeners.set(id, async (input) => {
      if (input.type === 'back') return end(new SteppedBack());
      if (input.type === 'preview') return void (await handlers.preview?.(input.row));
      if (input.type === 'choices') return offer(input.key, input.values);
      if (input.type === 'answer' && !live) {
        handlers.answer?.(input.answer);
        return end();
      }
      const { serial = heard } = input;
      heard = serial;
      await (input.type === 'view'
        ? handlers.event?.(input.event)
        : handlers.answer?.(input.answer));
      if (listeners.has(id)) front.emit({ type: 'handled', id, serial });
    });
    signal.addEventListener('abort', abort);
    front.emit({ type: 'prompt', id, prompt, ...(live && { live }) });
    return view;
  };

  return { open, count: () => listeners.size };
}
