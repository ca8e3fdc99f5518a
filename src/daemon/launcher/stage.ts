import type { PickerUpdate } from '../../protocol/launcher.ts';
import type { Front, Outcome, RunEvent, RunInput } from '../../protocol/run.ts';
import { contentText } from '../../run/content.ts';
import { createMasker } from '../../system/masker.ts';
import { announce } from './announce.ts';
import { followPastes } from './pastes.ts';
import { createToasts, type Toasts } from './toasts.ts';

/** How much of a run's output waits for the window. Older text is dropped. */
const KEPT_CHARS = 256 * 1024;
const FLUSH_MS = 16;
/** A key's result of up to this many lines is a notification; a longer one opens the window. */
const NOTIFIED_LINES = 3;

export interface WindowLink {
  isUp(): boolean;
  /** Whether it has fallen behind in reading. */
  isBusy(): boolean;
  send(update: PickerUpdate): void;
}

/**
 * When a run comes into the window: it is `shown` there already; it comes for any `output`; or
 * only for a `prompt` or a long result; or it was left, and comes back only to ask.
 */
export type Presence = 'shown' | 'output' | 'prompt' | 'left';

/** The runs that the launcher window shows or may come to show. */
export interface Stage {
  front(title: string, presence: Presence, token?: string): Front;
  input(token: string, input: RunInput): void;
  /** If the run has just ended, the user has not seen how, and is notified. */
  detach(token: string): void;
  /** The window has gone, and with it every open prompt. */
  clear(): void;
}

interface Act {
  presence: Presence;
  /** Its open prompts by id, and whether each is a live view. */
  open: Map<number, boolean>;
  toasts: Toasts;
  listener?: (input: RunInput) => void;
}

function needsWindow(presence: Presence, event: RunEvent, hasPrinted: boolean): boolean {
  if (event.type === 'prompt') return true;
  if (event.type === 'output' || event.type === 'progress') return presence === 'output';
  if (event.type !== 'done' || presence === 'left') return false;
  const { content, failure, status, left } = event.outcome;
  if (presence === 'output')
    return status !== 'cancelled' && !left && Boolean(content ?? failure ?? hasPrinted);
  if (!content || failure) return false;
  return content.kind !== 'text' || contentText(content).split('\n').length > NOTIFIED_LINES;
}

export function createStage(link: WindowLink): Stage {
  const acts = new Map<string, Act>();
  const notePaste = followPastes(link.send);
  let lastToken = 0;
  let lastEnded: { token: string; tell(): void } | undefined;

  const front: Stage['front'] = (title, presence, token = `daemon-${++lastToken}`) => {
    const act: Act = { presence, open: new Map(), toasts: createToasts() };
    const masker = createMasker();
    /** Output and progress not yet sent. A flood reaches the window as a few large pieces. */
    let held: Extract<RunEvent, { type: 'output' }>[] = [];
    let heldChars = 0;
    let progress: RunEvent | undefined;
    let timer: NodeJS.Timeout | undefined;
    acts.set(token, act);

    const forward = (event: RunEvent): void => link.send({ type: 'run-event', token, event });
    const flush = (): void => {
      clearTimeout(timer);
      timer = undefined;
      if (act.presence !== 'shown') return;
      for (const event of progress ? [...held, progress] : held) forward(event);
      [held, heldChars, progress] = [[], 0, undefined];
    };
    const flushSoon = (): void => {
      timer = setTimeout(() => (link.isBusy() ? flushSoon() : flush()), FLUSH_MS);
    };
    const hold = (event: Extract<RunEvent, { type: 'output' }>): void => {
      const last = held.at(-1);
      if (last?.stream === event.stream && last.text.length < 16_384) last.text += event.text;
      else held.push({ ...event });
      heldChars += event.text.length;
      while (heldChars > KEPT_CHARS && held.length > 1) heldChars -= held.shift()?.text.length ?? 0;
    };

    const tellOf = (outcome: Outcome): void => {
      const printed = masker.mask(held.map(({ text }) => text).join(''));
      const text = outcome.content && masker.mask(contentText(outcome.content));
      const content = text === undefined ? undefined : ({ kind: 'text', text } as const);
      void announce(masker.mask(title), { ...outcome, content }, printed);
    };

    const emit = (event: RunEvent): void => {
      notePaste(token, event);
      if (
        act.presence !== 'shown' &&
        link.isUp() &&
        needsWindow(act.presence, event, heldChars > 0)
      ) {
        act.presence = 'shown';
        link.send({ type: 'attach', token, title });
      }
      const isShown = act.presence === 'shown';
      act.toasts.follow(event, isShown);
      if (event.type === 'output' || event.type === 'progress') {
        if (event.type === 'output') hold(event);
        else progress = event;
        if (isShown && !timer) flushSoon();
        return;
      }
      if (event.type === 'prompt') act.open.set(event.id, Boolean(event.live));
      if (event.type === 'withdraw') act.open.delete(event.id);
      if (event.type === 'done') acts.delete(token);
      flush();
      if (isShown) forward(event);
      else if (event.type === 'dismiss') act.listener?.({ type: 'dismissed' });
      else if (event.type === 'prompt') act.listener?.({ type: 'cancel' });
      if (event.type !== 'done') return;
      if (isShown) lastEnded = { token, tell: () => tellOf(event.outcome) };
      else tellOf(event.outcome);
    };
    return {
      emit,
      conceal: masker.add,
      interactive: link.isUp(),
      listen(listener) {
        act.listener = listener;
      },
    };
  };

  const detach = (token: string): void => {
    if (lastEnded?.token === token) lastEnded.tell();
    const act = acts.get(token);
    if (act?.presence !== 'shown') return;
    act.presence = 'left';
    if (act.open.size > 0) act.listener?.({ type: 'cancel', leaves: [...act.open.values()][0] });
  };
  return {
    front,
    detach,
    input(token, input) {
      const act = acts.get(token);
      const ends = input.type === 'back' || (input.type === 'answer' && !act?.open.get(input.id));
      if (ends) act?.open.delete(input.id);
      if (ends || input.type === 'cancel') act?.toasts.read();
      act?.listener?.(input);
    },
    clear() {
      for (const token of acts.keys()) detach(token);
    },
  };
}
