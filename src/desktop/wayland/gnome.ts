/** A custom shortcut, as GNOME's Settings makes one under Keyboard. */
import type { Key } from '../../protocol/accelerator.ts';
import { keysymOf } from '../../protocol/accelerator.ts';
import { askTool } from '../../system/tool.ts';
import { joinWords } from '../../system/words.ts';
import type { Shortcut } from './shortcut.ts';

const MEDIA_KEYS = 'org.gnome.settings-daemon.plugins.media-keys';
const LIST = [MEDIA_KEYS, 'custom-keybindings'];
const OWN = '/org/gnome/settings-daemon/plugins/media-keys/custom-keybindings/hub/';
const BUILT_IN = /^org\.gnome\.\S*(keybindings|media-keys) /;

const gsettings = (...args: string[]): Promise<string> =>
  askTool('gsettings', args, { cwd: '/', failure: "cannot use GNOME's settings", timeout: 10_000 });
const custom = (path: string): string => `${MEDIA_KEYS}.custom-keybinding:${path}`;

/** gsettings prints and reads GVariant text. JSON's strings, and lists of them, are such text. */
const textsIn = (value: string): string[] =>
  [...value.matchAll(/(['"])(.*?)\1/g)].map(([, , text = '']) => text);
const setValue = (where: string[], value: string | string[]): Promise<string> =>
  gsettings('set', ...where, JSON.stringify(value));
const customPaths = async (): Promise<string[]> => textsIn(await gsettings('get', ...LIST));

function accelerator({ modifiers, key }: Key): string {
  return modifiers.map((modifier) => `<${modifier}>`).join('') + keysymOf(key);
}

/** GNOME takes modifiers in any order and case, and has three names for Ctrl. */
function names(value: string, key: Key): boolean {
  const plain = (text: string): string =>
    text
      .toLowerCase()
      .replace(/<(control|primary)>/, '<ctrl>')
      .split('>')
      .sort()
      .join();
  return textsIn(value).some((text) => plain(text) === plain(accelerator(key)));
}

async function holds(path: string, key: Key): Promise<boolean> {
  return names(await gsettings('get', custom(path), 'binding'), key);
}

export const gnomeShortcut: Shortcut = {
  place: "GNOME's custom shortcuts",
  isOn: async (key) => (await customPaths()).includes(OWN) && holds(OWN, key),
  async rival(key) {
    for (const path of await customPaths()) {
      if (path === OWN || !(await holds(path, key))) continue;
      return textsIn(await gsettings('get', custom(path), 'name'))[0] || path;
    }
    const settings = (await gsettings('list-recursively')).split('\n');
    return settings.find((line) => BUILT_IN.test(line) && names(line, key))?.split(' ')[1];
  },
  async set(key, argv) {
    const paths = await customPaths();
    await setValue([custom(OWN), 'name'], 'hub');
    await setValue([custom(OWN), 'command'], joinWords(argv));
    await setValue([custom(OWN), 'binding'], accelerator(key));
    if (!paths.includes(OWN)) await setValue(LIST, [...paths, OWN]);
  },
  async remove() {
    const paths = await customPaths();
    if (!paths.includes(OWN)) return false;
    await setValue(
      LIST,
      paths.filter((path) => path !== OWN),
    );
    await gsettings('reset-recursively', custom(OWN));
    return true;
  },
};
