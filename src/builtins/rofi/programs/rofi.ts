/** rofi's command line. Whatever is not read here is about looks. */
import { patternOf } from '../../../picker/imitation/patterns.ts';
import type { Matching } from '../../../protocol/imitation.ts';
import { MATCH_METHODS } from '../../../protocol/match-methods.ts';
import { HubError } from '../../../system/errors.ts';
import { installation } from '../../../system/installation.ts';
import { expandHome } from '../../../system/paths.ts';
import { parseSeparator } from '../input/separator.ts';
import { type DmenuOptions, defaultOptions } from '../options.ts';
import { columnPicker } from '../rows/columns.ts';
import type { Call, ModeName } from './call.ts';
import { printing } from './call.ts';
import { type RofiArguments, rofiArguments } from './rofi-arguments.ts';
import { rofiKeys } from './rofi-keys.ts';

/** rofi's exit code for a mistake that it finds as it starts. */
export const EXIT_DATA_ERROR = 65;

/** Scripts check it before they use the newer headers, which are all here. */
const VERSION = '1.7.9';

const USAGE = `usage: rofi -dmenu [-p PROMPT] [-i] [-format TEXT] …   choose among the lines of stdin
       rofi -show drun|run|window|ssh|combi
       rofi -show NAME -modi NAME:COMMAND              run a script mode
       rofi -e TEXT                                    show a message
This is hub, standing in for rofi. See ${installation.root}/docs/reference/importing/rofi.md
`;

/** These need every row before the menu opens. */
const SYNCHRONOUS = [
  'sync',
  'select',
  'selected-row',
  'no-custom',
  'only-match',
  'auto-select',
  'a',
  'u',
];

function matchingOf(args: RofiArguments): Matching {
  const name = args.setting('matching') ?? 'normal';
  const method = MATCH_METHODS.find((known) => known === name);
  if (!method) {
    const message = `rofi: -matching takes ${MATCH_METHODS.join(', ')}, not '${name}'`;
    throw new HubError('usage', message, { exitCode: EXIT_DATA_ERROR });
  }
  const sort = args.value('sorting-method') === 'fzf' ? 'fzf' : 'distance';
  return {
    method,
    sort: args.isOn('sort') ? sort : undefined,
    negate: parseSeparator(args.value('matching-negate-char') ?? '-'),
    whole: args.isOn('tokenize') === false,
    foldAccents: args.isOn('normalize-match'),
  };
}

function sharedOptions(args: RofiArguments, inModes: boolean): DmenuOptions {
  const { customKeys, bindings } = rofiKeys(args, inModes);
  return {
    ...defaultOptions(),
    customKeys,
    filter: args.setting('filter') ?? '',
    selectedRow: args.number('selected-row'),
    autoSelect: args.isOn('auto-select') ?? false,
    caseSensitive: inModes ? (args.isOn('case-sensitive') ?? false) : !args.has('i'),
    imitates: { matching: matchingOf(args), bindings, keepsLine: true },
  };
}

function menuOptions(args: RofiArguments): DmenuOptions {
  const noCustom = args.has('no-custom') || args.has('only-match');
  const [input, columns] = [args.value('input'), args.value('display-columns')];
  const between = args.value('display-column-separator') ?? '\t';
  const format = args.value('format') ?? 's';
  return {
    ...sharedOptions(args, false),
    prompt: args.value('p') ?? 'dmenu',
    message: args.value('mesg'),
    lines: args.number('l'),
    separator: parseSeparator(args.value('sep') ?? '') ?? '\n',
    // With no `-filter`, `-dump` has no query at all, not even an empty one to quote.
    format: args.has('dump') && !args.has('filter') ? format.replaceAll('F', '') : format,
    input: input && expandHome(input),
    select: args.value('select'),
    active: args.value('a'),
    urgent: args.value('u'),
    multiSelect: args.has('multi-select'),
    noCustom,
    exitIfEmpty: noCustom ? 0 : undefined,
    password: args.has('password'),
    markup: args.has('markup-rows'),
    sync: SYNCHRONOUS.some(args.has),
    dump: args.has('dump'),
    parts: {
      shown: columns ? columnPicker(columns, patternOf(between, 'regex', false)) : undefined,
    },
  };
}

/** `drun,power:~/bin/power --all`. rofi parts them with `#` too, for i3's config. */
function parseModes(list: string): ModeName[] {
  return list
    .split(/[,#]/)
    .filter((part) => part.trim())
    .map((part) => {
      const [name = '', ...command] = part.split(':');
      return { name: name.trim(), command: command.join(':') || undefined };
    });
}

function modesCall(argv: readonly string[], args: RofiArguments, shown: string | undefined): Call {
  const modes = parseModes(args.setting('modes') ?? args.setting('modi') ?? 'window,drun,run,ssh');
  const combined = parseModes(
    args.value('combi-modes') ?? args.value('combi-modi') ?? 'window,run',
  ).map((mode) => (mode.command ? mode : (modes.find(({ name }) => name === mode.name) ?? mode)));
  // A bare `-show` stands for the first mode.
  let first = modes.findIndex(({ name }) => name === (shown ?? name));
  if (first < 0) first = modes.push(parseModes(shown ?? '')[0] ?? { name: shown ?? '' }) - 1;
  const options = sharedOptions(args, true);
  return { kind: 'modes', argv, modes, first, combined, options, setting: args.value };
}

/** What a mode has when no option is given. */
export function modeOptions(): DmenuOptions {
  return sharedOptions(rofiArguments([]), true);
}

export function parseRofi(argv: readonly string[]): Call {
  const args = rofiArguments(argv);
  if (args.has('v') || args.has('version'))
    return printing(`Version: ${VERSION} (hub ${installation.version})\n`);
  if (args.has('dmenu')) return { kind: 'menu', options: menuOptions(args) };
  if (['h', 'help', '-help'].some(args.has)) return printing(USAGE);
  const [text, shown] = [args.value('e'), args.value('show')];
  if (text !== undefined) return { kind: 'message', text, markup: args.has('markup') };
  if (args.has('show')) return modesCall(argv, args, shown);
  return { kind: 'print', text: USAGE, fd: 2, exitCode: 1 };
}
