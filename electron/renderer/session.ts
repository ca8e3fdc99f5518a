import { createContext } from 'preact';
import {
  type Effect,
  initialModel,
  type Message,
  type Model,
  STREAM_PATIENCE_MS,
} from '../../src/picker/model.ts';
import { isClosed, runOnShow } from '../../src/picker/runs.ts';
import { isResting, update } from '../../src/picker/update.ts';
import { type Appearance, SYSTEM_THEME, type Theme } from '../../src/protocol/appearance.ts';
import type { Bridge, FromPage, ToPage } from '../bridge.ts';
import { wearFont } from './appearance.ts';

export type Dispatcher = (message: Message) => void;

export const Dispatch = createContext<Dispatcher>(() => undefined);

export interface Session {
  model(): Model;
  /** Draws before it returns, so that the next key of a burst finds its input in place. */
  dispatch: Dispatcher;
  send(message: FromPage): void;
  /** The window is closing, and keys that still reach it were meant for another. */
  isLeaving(): boolean;
}

/** Output can come far faster than it can be drawn. */
const STREAM_FRAME_MS = 33;

function isStreamed(message: Message): boolean {
  return (
    message.type === 'run-event' && ['output', 'progress', 'rows'].includes(message.event.type)
  );
}

function awaitsText(model: Model): boolean {
  const kind = runOnShow(model)?.prompt?.state.kind;
  return kind === 'form' || kind === 'ask';
}

/** Holds the model, and carries out its effects. */
export function startSession(
  bridge: Bridge,
  draw: (model: Model, dispatch: Dispatcher, theme: Theme) => void,
): Session {
  let model = initialModel({
    id: crypto.randomUUID(),
    now: Date.now(),
    streamPatienceMs: STREAM_PATIENCE_MS,
  });
  let nextFrame: number | undefined;
  let stays: boolean | undefined;
  let leaving = false;
  let theme = SYSTEM_THEME;
  const send = (message: FromPage): void => bridge.send(JSON.stringify(message));

  function drawNow(): void {
    window.clearTimeout(nextFrame);
    nextFrame = undefined;
    draw(model, dispatch, theme);
  }

  function perform(effect: Effect): void {
    if (effect.type === 'timer') window.setTimeout(dispatch, effect.ms, effect.message);
    else send(effect.type === 'send' ? effect.request : { type: effect.type });
    if (effect.type === 'show') leaving = false;
    if (effect.type !== 'hide') return;
    leaving = true;
    if (effect.after) send(effect.after);
  }

  function dispatch(message: Message): void {
    const isStill = message.type === 'point' && isResting(model, message);
    const next = update(model, message);
    model = next.model;
    if (isStill && next.effects.length === 0) return;
    // A chosen command goes first: before drawing, and well before that of a window that is leaving.
    next.effects.forEach(perform);
    if ((leaving && isClosed(model)) || (isStreamed(message) && next.effects.length === 0)) {
      nextFrame ??= window.setTimeout(drawNow, STREAM_FRAME_MS);
    } else drawNow();
    if (model.standsAside && model.held[0]?.type === 'key') send({ type: 'make-way' });
    if (stays !== awaitsText(model)) {
      stays = awaitsText(model);
      send({ type: 'stay', stay: stays });
    }
  }

  function restyle(appearance: Appearance): void {
    theme = appearance.theme;
    wearFont(appearance.font);
    drawNow();
  }

  function receive(message: ToPage): void {
    if (message.type === 'appearance') return restyle(message.appearance);
    if (message.type === 'mark') return send({ type: 'caught-up', with: 'messages' });
    if (message.type !== 'visible') return dispatch(message);
    document.documentElement.toggleAttribute('data-visible', message.visible);
    leaving = !message.visible;
    if (!message.byUser) return;
    dispatch(message.visible ? { type: 'open', now: Date.now() } : { type: 'leave' });
  }

  // The first keys can overtake the message that says `visible`, but never the focus.
  window.addEventListener('focus', () => {
    leaving = false;
  });
  window.addEventListener('resize', drawNow);
  bridge.listen((json) => receive(JSON.parse(json) as ToPage));
  drawNow();
  return { model: () => model, dispatch, send, isLeaving: () => leaving };
}
