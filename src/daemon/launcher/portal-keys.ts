import { formatKey, parseKey } from '../../protocol/accelerator.ts';
import type { Invocation } from '../../protocol/launcher.ts';
import type { Hotkey } from '../../protocol/window.ts';
import { messageOf } from '../../system/errors.ts';

const NOT_GRANTED = 'the shortcuts portal did not grant it';

/**
 * The commands' keys under GNOME and KDE on Wayland. The launcher's own is never among them:
 * `hub setup` puts it in the desktop's settings, and held twice it could open and close at once.
 */
export function createPortalKeys(run: (invocation: Invocation) => void) {
  let wanted = new Map<string, { key: string; invocation: Invocation }>();
  let session = new AbortController();
  /** The set that the desktop has been asked about. */
  let asked: string | undefined;
  let granted: string[] = [];
  let reason = NOT_GRANTED;

  async function bind(signature: string, signal: AbortSignal): Promise<void> {
    const note = (keys: string[], why: string): void => {
      if (!signal.aborted) [granted, reason] = [keys, why];
    };
    const keys = [...wanted.values()].map(({ key, invocation: { command, line } }) => ({
      key: parseKey(key),
      description: `${command} ${line ?? ''}`.trim(),
    }));
    note([], 'the shortcuts portal has not answered yet');
    const { bindInPortal } = await import('../../desktop/wayland/portal.ts');
    await bindInPortal(keys, {
      signal,
      onAsked() {
        asked = signature;
      },
      onGranted: (names) => note(names, NOT_GRANTED),
      onPress(name) {
        const hotkey = wanted.get(name);
        if (hotkey) run(hotkey.invocation);
      },
      onLost() {
        if (!signal.aborted) asked = undefined;
        note([], 'the shortcuts portal has let go of it, until hub is restarted');
      },
    }).catch((error: unknown) => note([], `the shortcuts portal failed: ${messageOf(error)}`));
  }

  return {
    /** Replaces the set. The user is not asked twice about the same one. */
    hold(hotkeys: Hotkey[]): void {
      const commands = hotkeys.flatMap(({ key, invocation }) =>
        invocation ? { key, invocation } : [],
      );
      const signature = JSON.stringify(commands);
      if (signature === asked) return;
      wanted = new Map(commands.map((hotkey) => [formatKey(parseKey(hotkey.key)), hotkey]));
      session.abort();
      [session, asked] = [new AbortController(), undefined];
      if (wanted.size > 0) void bind(signature, session.signal);
    },
    /** Why each key that is not held is not, by the key as it was written. */
    refusals: (): Record<string, string> =>
      Object.fromEntries(
        [...wanted].flatMap(([name, { key }]) => (granted.includes(name) ? [] : [[key, reason]])),
      ),
  };
}
