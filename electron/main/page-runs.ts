import type { PickerRequest } from '../../src/protocol/launcher.ts';
import type { Prompt } from '../../src/protocol/run.ts';
import type { FromPage, ToPage } from '../bridge.ts';

/** The runs that the page is drawing, by token, with what each awaits from it. */
export type PageRuns = Map<string, Prompt['kind'] | 'dismissal' | undefined>;

const REPLIES = ['answer', 'back', 'dismissed', 'cancel'];

/** Keeps `runs` up to date with a message that goes either way. */
export function track(runs: PageRuns, message: FromPage | ToPage): void {
  if (!('token' in message)) return;
  const { token } = message;
  if (message.type === 'run' || message.type === 'attach') runs.set(token, undefined);
  if (message.type === 'detach') runs.delete(token);
  if (!runs.has(token)) return;
  if (message.type === 'run-input' && REPLIES.includes(message.input.type)) {
    runs.set(token, undefined);
  }
  if (message.type !== 'run-event') return;
  const { event } = message;
  if (event.type === 'prompt') runs.set(token, event.prompt.kind);
  if (event.type === 'dismiss') runs.set(token, 'dismissal');
  if (event.type === 'withdraw') runs.set(token, undefined);
  if (event.type === 'done') runs.delete(token);
}

/** The user may have gone to another window to fetch the answer. */
export function awaitsText(runs: PageRuns): boolean {
  return [...runs.values()].some((awaited) => awaited === 'form' || awaited === 'ask');
}

/** For a page that died: a run that waits for it would wait for ever, and the rest go on. */
export function abandon(runs: PageRuns): PickerRequest[] {
  return [...runs].map(([token, awaited]) =>
    awaited ? { type: 'run-input', token, input: { type: 'cancel' } } : { type: 'detach', token },
  );
}
