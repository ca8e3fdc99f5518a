/** fuzzel's command line. */
import { HubError } from '../../../system/errors.ts';
import { installation } from '../../../system/installation.ts';
import { type DmenuOptions, defaultOptions } from '../options.ts';
import { columnPicker } from '../rows/columns.ts';
import type { Call } from './call.ts';
import { printing } from './call.ts';
import { getopt, type Options } from './getopt.ts';
import { parseRofi } from './rofi.ts';
import { leadingNumber } from './rofi-arguments.ts';
import { CUSTOM_KEY_BINDINGS } from './rofi-keys.ts';

const SWITCHES = `h:help v:version d:dmenu R:no-run-if-empty dmenu0 index password only-match
  auto-select no-sort no-fuzzy`;
const VALUED = `p:prompt l:lines prompt-only placeholder search mesg select select-index match-mode
  with-nth accept-nth match-nth nth-delimiter config n:namespace o:output f:font D:dpi-aware
  F:fields T:terminal a:anchor w:width x:horizontal-pad y:vertical-pad P:inner-pad b:background
  t:text-color m:match-color s:selection-color S:selection-text-color M:selection-match-color
  B:border-width r:border-radius C:border-color`;

const USAGE = `usage: fuzzel [--dmenu [-p PROMPT] [--index] [--password] …]
This is hub, standing in for fuzzel. See ${installation.root}/docs/reference/importing/rofi.md
`;

/** A column's number, or a template such as `{1}: {2..}`. */
function columnsOf(args: Options, name: string): ((text: string) => string) | undefined {
  const template = args.value(name);
  const separator = args.value('nth-delimiter') ?? '\t';
  if (template === undefined || template === '0') return undefined;
  if (/^\d+$/.test(template)) return columnPicker(template, separator);
  const field = /\{(\d+)(\.\.(\d*))?\}/g;
  if (template.search(field) < 0) {
    throw new HubError(
      'usage',
      `fuzzel: --${name} takes a number or a template, not '${template}'`,
    );
  }
  return (text) =>
    template.replace(field, (_, from, range, to) =>
      text
        .split(separator)
        .slice(from - 1, range ? to || undefined : from)
        .join(' '),
    );
}

function menuOptions(args: Options): DmenuOptions {
  const isExact = args.has('no-fuzzy') || args.value('match-mode') === 'exact';
  const shown = columnsOf(args, 'with-nth');
  const prompt = args.value('prompt-only') ?? args.value('prompt') ?? '';
  return {
    ...defaultOptions(),
    prompt: [prompt, args.value('placeholder')].filter(Boolean).join(' '),
    message: args.value('mesg')?.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
    input: args.has('prompt-only') ? '/dev/null' : undefined,
    separator: args.has('dmenu0') ? '\0' : '\n',
    filter: args.value('search') ?? '',
    format: args.has('index') ? 'i' : 's',
    lines: leadingNumber(args.value('lines')),
    select: args.value('select'),
    selectedRow: leadingNumber(args.value('select-index')),
    caseSensitive: false,
    noCustom: args.has('only-match'),
    password: args.has('password'),
    autoSelect: args.has('auto-select'),
    exitIfEmpty: args.has('no-run-if-empty') ? 1 : undefined,
    sync: ['select', 'select-index', 'auto-select', 'no-run-if-empty'].some(args.has),
    parts: {
      shown,
      searched: columnsOf(args, 'match-nth') ?? shown,
      printed: columnsOf(args, 'accept-nth'),
    },
    imitates: {
      matching: {
        method: isExact ? 'normal' : 'fuzzy',
        sort: args.has('no-sort') ? undefined : 'fzf',
      },
      bindings: CUSTOM_KEY_BINDINGS,
    },
  };
}

export function parseFuzzel(argv: readonly string[]): Call {
  const args = getopt(argv, SWITCHES, VALUED);
  if (args.has('help')) return printing(USAGE);
  if (args.has('version'))
    return printing(`fuzzel version: 1.12.0 (hub ${installation.version})\n`);
  if (!args.has('dmenu') && !args.has('dmenu0')) return parseRofi(['-show', 'drun']);
  return { kind: 'menu', options: menuOptions(args) };
}
