/** Runs the picker's state machine on the terminal. */
import { focusedPrompt } from '../../picker/focus.ts';
import type { Effect, Message, Model, Typing } from '../../picker/model.ts';
import { update } from '../../picker/update.ts';
import { type View, viewOf } from '../../picker/view/view.ts';
import { draw } from './draw.ts';
import type { Scroll } from './draw-screen.ts';
import { configuredTheme, inTheme } from './palette.ts';
import { controllingTerminal } from './terminal.ts';

export interface Session {
  model(): Model;
  dispatch(message: Message): void;
  /** Takes the terminal, and the keys that were typed ahead. */
  open(): void;
  close(): void;
  isOpen(): boolean;
  /** Takes the frame off the screen until the current task has printed what it has. */
  makeWay(): void;
}

const PREVIEW_KEYS: Record<string, number> = { 'Shift+Up': -1, 'Shift+Down': 1 };

export function createSession(initial: Model, perform: (effect: Effect) => void): Session {
  const terminal = controllingTerminal();
  const theme = configuredTheme();
  const inbox: Message[] = [];
  const timers: NodeJS.Timeout[] = [];
  let model = initial;
  let isOpen = false;
  let scroll: Scroll = { list: 0, content: 0 };
  let subject = '';
  let drawing: NodeJS.Immediate | undefined;

  /** An effect may be answered at once, and its answer must wait for the effects after it. */
  function dispatch(message: Message): void {
    if (inbox.push(message) > 1) return;
    try {
      for (const next of inbox) {
        const step = update(model, next);
        model = step.model;
        for (const effect of step.effects) carryOut(effect);
      }
    } finally {
      inbox.length = 0;
    }
    drawSoon();
  }

  /** Between two prompts nothing is drawn or read, so no time passes for the model. */
  function carryOut(effect: Effect): void {
    if (effect.type !== 'timer') perform(effect);
    else if (isOpen) timers.push(setTimeout(dispatch, effect.ms, effect.message));
  }

  /** Once for a whole burst of keys or rows. */
  function drawSoon(): void {
    if (isOpen) drawing ??= setImmediate(drawNow);
  }

  function drawNow(): void {
    drawing = undefined;
    const view = viewOf(model);
    if (subjectOf(view) !== subject) scroll = { ...scroll, content: 0 };
    subject = subjectOf(view);
    const drawn = draw(view, scroll, terminal.size());
    scroll = drawn.scroll;
    const { frame } = drawn;
    terminal.show(frame.fullScreen ? inTheme(frame, view.theme ?? theme) : frame);
  }

  function onTyping(typing: Typing): void {
    const by = typing.type === 'key' && scrollKeys(model, terminal.size().rows)[typing.key.name];
    if (by) scroll = { ...scroll, content: scroll.content + by };
    // No menu may take the key that every terminal program stops on.
    else if (typing.type === 'key' && typing.key.name === 'Ctrl+C' && viewOf(model).live)
      dispatch({ type: 'cancel' });
    else dispatch(typing);
    drawSoon();
  }

  function close(): void {
    isOpen = false;
    for (const timer of timers.splice(0)) clearTimeout(timer);
    clearImmediate(drawing);
    drawing = undefined;
    terminal.restore();
  }

  function onLost(): void {
    close();
    dispatch({ type: 'close' });
  }

  function open(): void {
    if (isOpen) return;
    terminal.borrow({ onTyping, onDamage: drawSoon, onLost });
    isOpen = true;
    while (isOpen && terminal.unread[0]) dispatch(terminal.unread.shift() as Typing);
    drawSoon();
  }

  function makeWay(): void {
    terminal.clear();
    drawSoon();
  }

  return { model: () => model, dispatch, open, close, isOpen: () => isOpen, makeWay };
}

/** What the preview or the page is about. */
function subjectOf({ id, screen }: View): string {
  return 'list' in screen ? `${id} ${screen.list.selected} ${screen.input.text}` : id;
}

function scrollKeys(model: Model, height: number): Record<string, number> {
  const isPage = model.page || focusedPrompt(model)?.kind === 'detail';
  if (!isPage || model.panel) return PREVIEW_KEYS;
  const page = Math.max(height - 4, 1);
  const lines = { Up: -1, 'Ctrl+P': -1, K: -1, Down: 1, 'Ctrl+N': 1, 'Ctrl+J': 1, J: 1 };
  return { ...PREVIEW_KEYS, ...lines, PageUp: -page, PageDown: page, Space: page };
}
