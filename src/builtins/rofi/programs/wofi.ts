/** wofi's command line. */
import type { Matching } from '../../../protocol/imitation.ts';
import { installation } from '../../../system/installation.ts';
import { parseSeparator } from '../input/separator.ts';
import { defaultOptions } from '../options.ts';
import { stripMarkup } from '../rows/markup.ts';
import type { Call } from './call.ts';
import { printing } from './call.ts';
import { getopt } from './getopt.ts';
import { parseRofi } from './rofi.ts';
import { leadingNumber } from './rofi-arguments.ts';

const SWITCHES = `h:help v:version d:dmenu i:insensitive P:password m:allow-markup I:allow-images
  e:exec-search`;
const VALUED = `S:show p:prompt M:matching Q:search L:lines D:define c:conf s:style C:color W:width
  H:height x:xoffset y:yoffset k:cache-file t:term l:location w:columns O:sort-order o:monitor
  r:pre-display-cmd`;

const USAGE = `usage: wofi --dmenu [-p PROMPT] [-i] [-P] …   or   wofi --show drun|run
This is hub, standing in for wofi. See ${installation.root}/docs/reference/importing/rofi.md
`;

function matchingOf(name: string | undefined): Matching {
  if (name === 'fuzzy') return { method: 'fuzzy', sort: 'fzf' };
  return { method: 'normal', whole: name !== 'multi-contains' };
}

/** With images allowed, a row is written `img:PATH:text:LABEL`. */
function label(text: string): string {
  return text.replace(/^img[\w-]*:[^:]*:text:/, '');
}

export function parseWofi(argv: readonly string[]): Call {
  // The mask after `-P` is optional, and must not be read as more options.
  const args = getopt(
    argv.map((word) => word.replace(/^-P.+/, '-P')),
    SWITCHES,
    VALUED,
  );
  const defined = args.values('define').map((pair) => pair.replace(/^dmenu-/, ''));
  /** `-D KEY=VALUE` sets what an option does, under its name in wofi's config. */
  const value = (name: string): string | undefined => {
    const key = `${name.replaceAll('-', '_')}=`;
    return args.value(name) ?? defined.findLast((pair) => pair.startsWith(key))?.slice(key.length);
  };
  const isOn = (name: string): boolean => args.has(name) || value(name) === 'true';

  if (args.has('version')) return printing(`v1.3 (hub ${installation.version})\n`);
  if (args.has('help')) return printing(USAGE);
  const shown = args.has('dmenu') ? 'dmenu' : (value('show') ?? 'drun');
  if (shown.includes(',')) return parseRofi(['-show', 'combi', '-combi-modi', shown]);
  if (shown !== 'dmenu') return parseRofi(['-show', shown]);
  const labelled = isOn('allow-images') ? label : undefined;
  const plain = (text: string): string => {
    const shown = labelled?.(text) ?? text;
    return isOn('allow-markup') ? stripMarkup(shown) : shown;
  };
  return {
    kind: 'menu',
    options: {
      ...defaultOptions(),
      prompt: value('prompt') ?? 'dmenu',
      filter: value('search') ?? '',
      lines: leadingNumber(value('lines')),
      separator: parseSeparator(value('separator') ?? '') ?? '\n',
      format: isOn('print-line-num') ? 'i' : 's',
      caseSensitive: !isOn('insensitive'),
      password: args.has('password') || value('password-char') !== undefined,
      markup: isOn('allow-markup'),
      parts: {
        shown: labelled,
        searched: labelled,
        printed: isOn('parse-action') ? plain : undefined,
      },
      imitates: {
        matching: matchingOf(value('matching')),
        bindings: [
          ['Tab', 'next'],
          ['Enter', isOn('exec-search') ? 'accept-focused' : 'accept'],
        ],
      },
    },
  };
}
