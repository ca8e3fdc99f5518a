import { HubError } from '../system/errors.ts';
import { didYouMean } from '../system/nearest.ts';

const MODIFIERS = ['Super', 'Ctrl', 'Alt', 'Shift'] as const;
export type Modifier = (typeof MODIFIERS)[number];

export interface Key {
  /** In the order Super, Ctrl, Alt, Shift. */
  modifiers: Modifier[];
  /** A capital letter, a digit, a punctuation mark, `F1` to `F24`, or a name such as `Space`. */
  key: string;
}

const MAX_KEY_CHARS = 100;

/** Each canonical name, with its spellings on macOS and in window managers' configs. */
type Spellings<Name extends string> = Record<Name, readonly string[]>;

const MODIFIER_SPELLINGS: Spellings<Modifier> = {
  Super: ['Mod4', 'Win', 'Meta', 'Cmd', 'Command', 'Logo'],
  Ctrl: ['Control'],
  Alt: ['Mod1', 'Option', 'Opt'],
  Shift: [],
};

/** The first is X11's name for the key, which Wayland uses too. With none, that is hub's own. */
const KEY_SPELLINGS: Spellings<string> = {
  Space: ['space'],
  Enter: ['Return'],
  Tab: [],
  Escape: ['Escape', 'Esc'],
  Backspace: ['BackSpace'],
  Delete: ['Delete', 'Del'],
  Insert: [],
  Home: [],
  End: [],
  PageUp: ['Prior', 'Page_Up'],
  PageDown: ['Next', 'Page_Down'],
  Up: [],
  Down: [],
  Left: [],
  Right: [],
  PrintScreen: ['Print'],
  VolumeUp: ['XF86AudioRaiseVolume'],
  VolumeDown: ['XF86AudioLowerVolume'],
  VolumeMute: ['XF86AudioMute'],
  MediaPlayPause: ['XF86AudioPlay'],
  MediaStop: ['XF86AudioStop'],
  MediaNextTrack: ['XF86AudioNext'],
  MediaPreviousTrack: ['XF86AudioPrev'],
  Plus: ['plus', '+'],
  '`': ['grave'],
  '-': ['minus'],
  '=': ['equal'],
  '[': ['bracketleft'],
  ']': ['bracketright'],
  '\\': ['backslash'],
  ';': ['semicolon'],
  "'": ['apostrophe'],
  ',': ['comma'],
  '.': ['period'],
  '/': ['slash'],
};

function canonical<Name extends string>(word: string, table: Spellings<Name>): Name | undefined {
  const matches = (spelling: string): boolean => spelling.toLowerCase() === word.toLowerCase();
  return (Object.keys(table) as Name[]).find((name) => matches(name) || table[name].some(matches));
}

function keyName(word: string): string | undefined {
  if (/^([a-z\d]|f([1-9]|1\d|2[0-4]))$/i.test(word)) return word.toUpperCase();
  // Electron binds only a few of the XF86 keys, but a window manager's config takes them all.
  return canonical(word, KEY_SPELLINGS) ?? /^XF86\w+$/.exec(word)?.[0];
}

/** Reads a key such as `Super+Shift+X`, in any case and with the modifiers in any order. */
export function parseKey(text: string): Key {
  if (text.length > MAX_KEY_CHARS) {
    throw new HubError('usage', `a key can be at most ${MAX_KEY_CHARS} characters long`);
  }
  const mistake = (what: string, hint?: string): HubError =>
    new HubError('usage', `the key '${text}' ${what}`, {
      hint: hint ?? 'Write it as modifiers and one key, such as Super+Shift+X.',
    });
  // A plus sign at the very end is the key itself.
  const words = text
    .trim()
    .split(/\+(?!$)/)
    .map((word) => word.trim());
  const last = words.pop() ?? '';

  const held = words.map((word) => {
    const modifier = canonical(word, MODIFIER_SPELLINGS);
    if (modifier) return modifier;
    throw mistake(`has an unknown modifier '${word}'`, didYouMean(word, MODIFIERS));
  });
  const key = keyName(last);
  if (key) return { modifiers: MODIFIERS.filter((modifier) => held.includes(modifier)), key };
  if (last === '' || canonical(last.replace(/\s*\+$/, ''), MODIFIER_SPELLINGS)) {
    throw mistake('names no key to press');
  }
  const names = Object.keys(KEY_SPELLINGS).filter((name) => name.length > 2);
  throw mistake(`has an unknown key '${last}'`, didYouMean(last, names));
}

/** The canonical spelling, which is also Electron's. */
export function formatKey({ modifiers, key }: Key): string {
  return [...modifiers, key].join('+');
}

export function keysymOf(key: string): string {
  return KEY_SPELLINGS[key]?.[0] ?? (key.length === 1 ? key.toLowerCase() : key);
}
