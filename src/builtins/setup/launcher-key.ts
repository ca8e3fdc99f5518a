/** Under GNOME and KDE on Wayland, the hotkey goes into the desktop's own settings. */
import { compositorOf } from '../../desktop/wayland/compositor.ts';
import { shortcutIn } from '../../desktop/wayland/find-shortcut.ts';
import { parseKey } from '../../protocol/accelerator.ts';
import { messageOf } from '../../system/errors.ts';
import { sendPath } from '../keys/session.ts';
import type { Change } from './setup-files.ts';

/** A failure is a row too, so that the list of what else was written is not lost. */
const leftAlone = (file: string, why: unknown): Change[] => [
  { action: 'left alone', file, note: messageOf(why).replaceAll('\n', ': ') },
];

export async function addLauncherKey(hotkey: string): Promise<Change[]> {
  const shortcut = shortcutIn(compositorOf(process.env));
  if (!shortcut || !hotkey) return [];
  const file = shortcut.place;
  try {
    const key = parseKey(hotkey);
    const rival = await shortcut.rival(key);
    if (rival) return leftAlone(file, `${hotkey} is taken by '${rival}'; choose another hotkey`);
    await shortcut.set(key, [sendPath(), 'toggle']);
    // gsettings reports success even where it has nowhere to save.
    if (!(await shortcut.isOn(key))) return leftAlone(file, `they did not keep ${hotkey}`);
    return [{ action: 'wrote', file, note: `${hotkey} opens hub` }];
  } catch (error) {
    return leftAlone(file, error);
  }
}

export async function removeLauncherKey(): Promise<Change[]> {
  const shortcut = shortcutIn(compositorOf(process.env));
  if (!shortcut) return [];
  return shortcut.remove().then(
    (removed) => (removed ? [{ action: 'removed', file: shortcut.place }] : []),
    (error: unknown) => leftAlone(shortcut.place, error),
  );
}
