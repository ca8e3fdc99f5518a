import { quoteForI3 } from '../../desktop/wm/i3-quote.ts';
import { luaString } from '../../desktop/wm/lua.ts';
import { type Key, keysymOf, type Modifier, parseKey } from '../../protocol/accelerator.ts';
import { HubError } from '../../system/errors.ts';

interface Syntax {
  comment: string;
  bind(key: Key, argv: readonly string[]): string;
  /** Puts the bindings in what they need around them. */
  wrap?(bindings: string[]): string[];
}

const X_MODIFIERS: Record<Modifier, string> = {
  Super: 'Mod4',
  Ctrl: 'Control',
  Alt: 'Mod1',
  Shift: 'Shift',
};

/**
 * A shell line that these configs can carry. Their own `$variables` and `{{sums}}` are broken by
 * a pair of quotes, and backslashes stay outside quotes, where every parser agrees on them.
 */
function shellLine(argv: readonly string[]): string {
  const special: Record<string, string> = { "'": `'"'"'`, '\\': `'\\\\'`, $: `$''`, '{': `{''` };
  const quote = (word: string): string =>
    /^[\w@%+:./-]+$/.test(word)
      ? word
      : `'${word.replace(/['\\${]/g, (char) => special[char] ?? char)}'`;
  return argv.map(quote).join(' ');
}

/** i3 reads a command twice: its config drops one backslash before a quote, then come the rest. */
function i3Argument(line: string): string {
  return /[;,"\\]|^'/.test(line)
    ? `"${quoteForI3(line).slice(1, -1).replaceAll('"', '\\"')}"`
    : line;
}

function chord(
  { modifiers, key }: Key,
  name: (modifier: Modifier) => string,
  plus: string,
): string {
  return [...modifiers.map(name), keysymOf(key)].join(plus);
}
const xChord = (key: Key): string => chord(key, (modifier) => X_MODIFIERS[modifier], '+');
const luaList = (items: readonly string[]): string => `{ ${items.map(luaString).join(', ')} }`;

const SYNTAXES = {
  i3: {
    comment: '#',
    bind: (key, argv) =>
      `bindsym ${xChord(key)} exec --no-startup-id ${i3Argument(shellLine(argv))}`,
  },
  sway: {
    comment: '#',
    bind: (key, argv) => `bindsym ${xChord(key)} exec ${shellLine(argv).replaceAll('\\', '\\\\')}`,
  },
  hyprland: {
    comment: '#',
    bind: ({ modifiers, key }, argv) =>
      `bind = ${modifiers.join(' ').toUpperCase()}, ${keysymOf(key)}, exec, ${shellLine(argv).replaceAll('#', '##')}`,
  },
  'hyprland-lua': {
    comment: '--',
    bind(key, argv) {
      const keys = chord(key, (modifier) => modifier.toUpperCase(), ' + ');
      return `hl.bind(${luaString(keys)}, hl.dsp.exec_cmd(${luaString(shellLine(argv))}))`;
    },
  },
  awesome: {
    comment: '--',
    bind({ modifiers, key }, argv) {
      const held = luaList(modifiers.map((modifier) => X_MODIFIERS[modifier]));
      const spawn = `awful.spawn(${luaList(argv)}, false)`;
      return `    awful.key(${held}, ${luaString(keysymOf(key))}, function() ${spawn} end)`;
    },
    wrap: (bindings) => [
      'do',
      '  local awful, gears = require("awful"), require("gears")',
      `  root.keys(gears.table.join(\n${['    root.keys()', ...bindings].join(',\n')}\n  ))`,
      'end',
    ],
  },
  sxhkd: {
    comment: '#',
    bind(key, argv) {
      const keys = chord(key, (modifier) => modifier.toLowerCase(), ' + ');
      return `${keys}\n    ${shellLine(argv).replace(/[\\{}]/g, '\\$&')}`;
    },
  },
  niri: {
    comment: '//',
    bind(key, argv) {
      const words = argv.map((word) => `"${word.replace(/["\\]/g, '\\$&')}"`);
      return `    ${chord(key, String, '+')} { spawn ${words.join(' ')}; }`;
    },
    wrap: (bindings) => ['binds {', ...bindings, '}'],
  },
} satisfies Record<string, Syntax>;

type Target = keyof typeof SYNTAXES;
export const TARGETS = Object.keys(SYNTAXES) as Target[];

/** Key bindings in the language of another program's config. */
export function configFragment(
  target: Target,
  bindings: readonly { key: string; argv: readonly string[] }[],
): string {
  const { comment, bind, wrap }: Syntax = SYNTAXES[target];
  const lines = bindings.map(({ key, argv }) => {
    if (!argv.some((word) => /[\n\r\0]/.test(word))) return bind(parseKey(key), argv);
    throw new HubError(
      'file',
      `the command on ${key} has a line break, which ${target} cannot take`,
    );
  });
  const header = `${comment} Written by: hub keys --for ${target}`;
  return [header, ...(wrap?.(lines) ?? lines)].join('\n');
}
