/** The command line of suckless's dmenu, and of its common patches. */
import { installation } from '../../../system/installation.ts';
import { type Binding, defaultOptions } from '../options.ts';
import type { Call } from './call.ts';
import { printing } from './call.ts';
import { leadingNumber } from './rofi-arguments.ts';

/** Scripts look for the `P` here before they ask for a password with it. */
const USAGE = `usage: dmenu [-bfivP] [-l lines] [-p prompt] [-fn font] [-m monitor]
             [-nb color] [-nf color] [-sb color] [-sf color] [-w windowid]
`;

const SWITCH = /^-[bcfiP]$/;
const VALUED = /^-(?:[lpmwhgxyzW]|fn|bw|it|[ns]h?[bf]|o[bf])$/;

const BINDINGS: Binding[] = [
  ['Ctrl+J', 'accept'],
  ['Ctrl+Enter', 'print'],
  ['Tab', 'complete'],
  ['Ctrl+I', 'complete'],
  ['Down', 'down'],
  ['Ctrl+N', 'down'],
  ['Up', 'up'],
  ['Ctrl+P', 'up'],
];

/** Without `-l`, dmenu has its rows side by side. */
const SIDEWAYS: Binding[] = [
  ['Right', 'right'],
  ['Left', 'left'],
];

export function parseDmenu(argv: readonly string[]): Call {
  const given = new Map<string, string>();
  for (let at = 0; at < argv.length; at++) {
    const flag = argv[at] ?? '';
    if (flag === '-v') return printing(`dmenu-5.2 (hub ${installation.version})\n`);
    const value = VALUED.test(flag) ? argv[++at] : SWITCH.exec(flag)?.[0];
    if (value === undefined) return { kind: 'print', text: USAGE, fd: 2, exitCode: 1 };
    given.set(flag, value);
  }
  const lines = leadingNumber(given.get('-l'));
  const [background, foreground] = ['-nb', '-nf'].map((flag) => given.get(flag)?.toLowerCase());
  return {
    kind: 'menu',
    options: {
      ...defaultOptions(),
      prompt: given.get('-p') ?? '',
      filter: given.get('-it') ?? '',
      input: given.has('-P') ? '/dev/null' : undefined,
      lines,
      caseSensitive: !given.has('-i'),
      // Text in the colour of its background is how a plain dmenu hides a password.
      password: given.has('-P') || (background !== undefined && background === foreground),
      sync: true,
      imitates: {
        matching: { method: 'normal', sort: 'prefix' },
        bindings: lines ? BINDINGS : [...BINDINGS, ...SIDEWAYS],
      },
    },
  };
}
