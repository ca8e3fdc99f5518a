import type { BrowserWindow } from 'electron';
import type { Focus } from './focus.ts';

/**
 * Some desktops take the focus away as a key binding fires, and `hub toggle` arrives later.
 * A toggle this soon after a blur is that same press, and means "close".
 */
const SAME_PRESS_MS = 400;

type Asker = 'user' | 'page';

/** Each call takes its turn after those before it, and settles when the focus has moved. */
export interface Visibility {
  show(asker: Asker): Promise<void>;
  hide(asker: Asker): Promise<void>;
  toggle(): Promise<void>;
  /**
   * Keeps the window off the screen for a while, though to the page it opens and closes as ever.
   * If it is up, it stays until it closes or `makeWay`, or what is being typed would go astray.
   */
  standAside(now: boolean): Promise<void>;
  makeWay(): Promise<void>;
  /** Settles when every call so far has. */
  settled(): Promise<void>;
}

export interface VisibilityHooks {
  /** Settles when the window has something to show. */
  ready(): Promise<unknown>;
  /** Moves the window to where it is to be shown. */
  place(): Promise<void>;
  /** Settles when the page is ready for keys. */
  onChange(visible: boolean, asker: Asker): Promise<unknown> | undefined;
  /** Hands the page a hotkey. Settles once it has asked for the `hide` or `show` that follows. */
  onHotkey(): Promise<void>;
  /** Whether the window stays up when the user goes to another. */
  outlastsBlur(): boolean;
  /** Whether an earlier search may yet open a window, which must not get this one's keys. */
  expectsWindow(): boolean;
}

export function createVisibility(
  window: BrowserWindow,
  focus: Focus,
  hooks: VisibilityHooks,
): Visibility {
  let visible = false;
  let [isAside, isAsked] = [false, false];
  /** When the user went to another window, unless the launcher has been shown since. */
  let blurredAt: number | undefined;
  let queue = Promise.resolve();
  const inTurn = (step: () => Promise<void>): Promise<void> => {
    queue = queue.then(step);
    return queue;
  };

  async function change(to: boolean, asker: Asker): Promise<void> {
    const moved = isAside || (to ? focus.take() : focus.giveBack());
    const told = visible !== to && hooks.onChange(to, asker);
    visible = to;
    isAside ||= isAsked && !to;
    await Promise.all([moved, told]);
  }

  async function show(asker: Asker): Promise<void> {
    if (visible && (isAside || (await focus.isHeld()))) return;
    // It may have been left on another workspace. Shown anew, it comes to this one.
    if (visible) await focus.giveBack();
    await hooks.ready();
    blurredAt = undefined;
    await hooks.place();
    await change(true, asker);
  }

  async function hide(asker: Asker): Promise<void> {
    if (visible) await change(false, asker);
  }

  async function toggle(): Promise<void> {
    const sinceBlur = blurredAt === undefined ? undefined : performance.now() - blurredAt;
    blurredAt = undefined;
    const closes =
      sinceBlur === undefined ? visible : sinceBlur < SAME_PRESS_MS || (await focus.isHeld());
    if (!closes) await show('user');
    else if (visible) await hooks.onHotkey();
  }

  async function makeWay(): Promise<void> {
    if (isAside === isAsked) return;
    isAside = isAsked;
    if (visible) await (isAside ? focus.giveBack() : focus.take());
  }

  async function standAside(now: boolean): Promise<void> {
    isAsked = now;
    if (!now || !visible) await makeWay();
  }

  async function blur(): Promise<void> {
    // The blur of an earlier hide can arrive after the next show.
    if (!visible || isAside || (await focus.isHeld())) return;
    if (hooks.expectsWindow() && !hooks.outlastsBlur() && (await focus.reclaim())) return;
    blurredAt = performance.now();
    if (!hooks.outlastsBlur()) await hide('user');
  }

  window.on('blur', () => void inTurn(blur));
  // A window manager's close key must not destroy the one window there is.
  window.on('close', (event) => {
    event.preventDefault();
    void inTurn(() => hide('user'));
  });

  return {
    show: (asker) => inTurn(() => show(asker)),
    hide: (asker) => inTurn(() => hide(asker)),
    // What the page made of the hotkey has joined the queue by then.
    toggle: () => inTurn(toggle).then(() => queue),
    standAside: (now) => inTurn(() => standAside(now)),
    makeWay: () => inTurn(makeWay),
    settled: () => queue,
  };
}
