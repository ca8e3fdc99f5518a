import { collectBindings } from '../../catalog/bindings.ts';
import { notify } from '../../desktop/notify.ts';
import { bindingAdvice } from '../../desktop/wayland/advice.ts';
import { compositorOf } from '../../desktop/wayland/compositor.ts';
import { shortcutIn } from '../../desktop/wayland/find-shortcut.ts';
import type { Problem } from '../../protocol/command-info.ts';
import type { Invocation } from '../../protocol/launcher.ts';
import type { Hotkey, HotkeyFailure, ToWindow } from '../../protocol/window.ts';
import type { Library } from '../library.ts';
import { createPortalKeys } from './portal-keys.ts';

function lineOf({ key, reason, kept }: HotkeyFailure): string {
  const line = reason.includes(key) ? reason : `${key}: ${reason}`;
  return kept ? `${line}. ${kept} stays in use` : line;
}

/**
 * The global keys that the window is asked to hold, and what came of that. `send` gives whether
 * there was a window to send to.
 */
export function createHotkeys(
  library: Library,
  send: (message: ToWindow) => boolean,
  run: (invocation: Invocation) => void,
) {
  let problems: Problem[] = [];
  let failures: HotkeyFailure[] = [];
  let lastSent: string | undefined;
  let answered = Promise.resolve();
  /** The window answers in order. */
  const unanswered: (() => void)[] = [];
  let wanted: Hotkey[] = [];
  const compositor = compositorOf(process.env);
  const portal = shortcutIn(compositor) && createPortalKeys(run);
  const isHeld = ({ key, invocation }: Hotkey): boolean =>
    Boolean(portal && invocation && !portal.refusals()[key]);
  return {
    /** What to bind in a Wayland compositor, for each key that hub does not hold there. */
    advice: (): string[] =>
      wanted.flatMap((hotkey) =>
        compositor && !isHeld(hotkey) ? bindingAdvice(hotkey, compositor) : [],
      ),
    /** Where the shortcuts portal is asked, why it does not hold a key, by that key. */
    portalRefusals: () => portal?.refusals(),
    /** Keys that clash with each other, or cannot be read. */
    problems: () => problems,
    refused: () => failures.map(lineOf),
    /** The failures, once the window has answered all that was sent. */
    settled: () => answered.then(() => failures),
    /** The launcher's key that is in effect. */
    launcherKey(): string {
      const { hotkey } = library.state().config.values;
      return failures.find(({ key }) => key === hotkey)?.kept ?? hotkey;
    },
    /** Sends the keys, where they have changed or `anew`. */
    publish(anew = false): void {
      const { registry, config } = library.state();
      const bindings = collectBindings(registry.commands(), config);
      problems = bindings.problems;
      wanted = bindings.hotkeys;
      portal?.hold(wanted);
      const hotkeys = compositor ? [] : bindings.hotkeys;
      const json = JSON.stringify(hotkeys);
      if ((json === lastSent && !anew) || !send({ type: 'hotkeys', hotkeys })) return;
      lastSent = json;
      answered = new Promise((resolve) => unanswered.push(resolve));
    },
    /** The window's answer. Each new failure is announced once. */
    noteRefused(latest: HotkeyFailure[]): void {
      const known = failures.map(lineOf);
      const news = latest.map(lineOf).filter((line) => !known.includes(line));
      if (news.length > 0) void notify('hub cannot bind a key', news.join('\n'));
      failures = latest;
      unanswered.shift()?.();
    },
    /** The window has gone, and will not answer. */
    forget(): void {
      for (const settle of unanswered.splice(0)) settle();
    },
  };
}
