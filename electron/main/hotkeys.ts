import { isDeepStrictEqual } from 'node:util';
import { globalShortcut } from 'electron';
import { formatKey, type Key, parseKey } from '../../src/protocol/accelerator.ts';
import type { Invocation } from '../../src/protocol/launcher.ts';
import type { Hotkey, HotkeyFailure } from '../../src/protocol/window.ts';
import { HubError, withHint } from '../../src/system/errors.ts';
import type { XConnection } from '../../src/system/x11/connection.ts';
import { createKeyGrab } from './x11/key-grab.ts';

export interface HotkeyActions {
  toggle(): Promise<void>;
  invoke(invocation: Invocation): void;
}

const TAKEN = 'another program holds it; free it there, or choose another key';

function isReplacedBy(old: Hotkey, wanted: Hotkey, all: Hotkey[]): boolean {
  return (
    isDeepStrictEqual(old.invocation, wanted.invocation) && all.every(({ key }) => key !== old.key)
  );
}

/** Gives the function that replaces the set of global keys. Where a new key fails, the old stays. */
export function createHotkeys(
  x: XConnection | undefined,
  actions: HotkeyActions,
): (hotkeys: Hotkey[]) => Promise<HotkeyFailure[]> {
  const launcherKey = x && createKeyGrab(x, actions.toggle);
  let inEffect: Hotkey[] = [];
  let last: { signature: string; failures: Promise<HotkeyFailure[]> } | undefined;

  async function hold(key: Key, invocation: Invocation | undefined): Promise<boolean> {
    if (!invocation && launcherKey) {
      const result = await launcherKey.grab(key);
      if (result !== 'no-such-key') return result === 'grabbed';
    }
    return globalShortcut.register(formatKey(key), () =>
      invocation ? actions.invoke(invocation) : void actions.toggle(),
    );
  }

  /** Gives the reason when the key does not work. */
  async function register(hotkey: Hotkey, held: Set<string>): Promise<string | undefined> {
    try {
      const key = parseKey(hotkey.key);
      if (held.has(formatKey(key))) return 'hub binds it twice; choose another key for one of them';
      held.add(formatKey(key));
      return (await hold(key, hotkey.invocation)) ? undefined : TAKEN;
    } catch (error) {
      if (error instanceof HubError) return withHint(error);
      if (error instanceof TypeError)
        return "only a window manager can bind it; see 'hub keys --help'";
      throw error;
    }
  }

  async function replace(hotkeys: Hotkey[]): Promise<HotkeyFailure[]> {
    globalShortcut.unregisterAll();
    await launcherKey?.release();
    const held = new Set<string>();
    const before = inEffect;
    const refused = new Map<Hotkey, string>();
    for (const hotkey of hotkeys) {
      const reason = await register(hotkey, held);
      if (reason) refused.set(hotkey, reason);
    }
    inEffect = hotkeys.filter((hotkey) => !refused.has(hotkey));
    const failures: HotkeyFailure[] = [];
    for (const [hotkey, reason] of refused) {
      const old = before.find((other) => isReplacedBy(other, hotkey, hotkeys));
      const kept = old && !(await register(old, held)) ? old : undefined;
      if (kept) inEffect.push(kept);
      failures.push({ key: hotkey.key, reason, kept: kept?.key });
    }
    return failures;
  }

  return (hotkeys) => {
    const signature = JSON.stringify(hotkeys);
    const before = last;
    // Saving any command file sends the set again, and a press between two grabs would be lost.
    const failures = Promise.resolve(before?.failures).then((failed) =>
      before?.signature === signature && failed?.length === 0 ? [] : replace(hotkeys),
    );
    last = { signature, failures };
    return failures;
  };
}
