/** What could come next on a command line. Shells filter the candidates by what is typed. */

import type { Registry } from '../../catalog/registry.ts';
import { resolveWords } from '../../catalog/resolve.ts';
import { type Given, parseArgv, takesValue } from '../../catalog/syntax/argv.ts';
import { SHARED_FLAGS, sharedFlagsFor } from '../../catalog/syntax/shared-flags.ts';
import { RESERVED_COMMANDS } from '../../cli/reserved.ts';
import type { Config } from '../../config/load.ts';
import type { CommandInfo, FieldInfo } from '../../protocol/command-info.ts';
import type { ChoiceRow } from '../../protocol/view.ts';
import { HubError } from '../../system/errors.ts';
import { CURSOR, type PartialLine } from './line.ts';
import { nextNameWords } from './names.ts';

export interface Completion {
  candidates: ChoiceRow[];
  /** The part of the word that candidates come after, such as `--colour=`. */
  prefix?: string;
  /** Any text will do here, so the shell may offer file names. */
  files?: boolean;
}

export interface Known {
  registry: Registry;
  config: Config;
  choices(info: CommandInfo, field: FieldInfo, given: Given): Promise<ChoiceRow[]>;
}

/** A command, and the words after its name. */
interface Call {
  info: CommandInfo;
  argv: string[];
}

type Slot = { field: FieldInfo; given: Given };

const NOTHING: Completion = { candidates: [] };
const REST: FieldInfo[] = [
  { key: 'words', name: 'words', kind: 'arg', type: 'string', list: true, rest: true },
];
const VERSION: ChoiceRow = { value: '--version', summary: 'Show the version' };

/** A line that is being typed is often wrong, and then there is simply nothing to offer. */
function unlessWrong<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof HubError) return undefined;
    throw error;
  }
}

function flagRows(flags: readonly FieldInfo[], current: string): ChoiceRow[] {
  const rows = flags.flatMap(({ name, short, type, default: initial, description: summary }) => {
    const negates = type === 'boolean' && (initial === true || current.startsWith('--no-'));
    const spellings = [`--${name}`, negates && !name.startsWith('no-') && `--no-${name}`];
    return [...spellings, short && `-${short}`].flatMap((value) =>
      value ? { value, summary } : [],
    );
  });
  return rows.filter(({ value }, at) => rows.findIndex((row) => row.value === value) === at);
}

/** The field that the last word of `argv`, which holds the cursor, gives a value to. */
function fieldAt(info: CommandInfo, argv: string[]): Slot | undefined {
  const shared = sharedFlagsFor(info);
  const parsed = unlessWrong(() => parseArgv(info.fields, argv, shared));
  const holds = (values: Given = {}, { key }: FieldInfo): boolean =>
    [values[key]].flat().includes(CURSOR);
  const field =
    info.fields.find((own) => holds(parsed?.given, own)) ??
    shared.find((flag) => holds(parsed?.shared, flag));
  if (!field || !parsed) return undefined;
  const { [field.key]: value, ...given } = parsed.given;
  if (Array.isArray(value) && value.length > 1) given[field.key] = value.slice(0, -1);
  return { field, given };
}

async function valuesOf(
  info: CommandInfo,
  { field, given }: Slot,
  known: Known,
): Promise<Completion> {
  if (field.secret) return NOTHING;
  if (field.computed) {
    const candidates = await known.choices(info, field, given);
    return { candidates, files: candidates.length === 0 && field.type === 'string' };
  }
  const values = field.type === 'boolean' ? [true, false] : (field.values ?? []);
  const candidates = values.map((value) => ({ value: String(value) }));
  return { candidates, files: field.type === 'string' && info.fields.includes(field) };
}

/** The option that the word at the cursor gives a value to: `--colour=`, `-c=`, `-c` or `-vc`. */
function optionBefore({ fields }: CommandInfo, current: string): string | undefined {
  const spelt = /^-[^=]+=/.exec(current)?.[0];
  if (current.startsWith('--')) return spelt;
  const letters = [...current];
  const at = letters.findIndex((letter) =>
    fields.some((field) => field.short === letter && takesValue(field)),
  );
  const isAttached = at > 0 && (letters[at + 1] ?? '=') !== '=';
  return isAttached ? letters.slice(0, at + 1).join('') : spelt;
}

async function inCall({ info, argv }: Call, current: string, known: Known): Promise<Completion> {
  const slot = fieldAt(info, [...argv, CURSOR]);
  const isRest = slot?.field.rest === true;
  const isPastOptions = argv.includes('--') || (isRest && slot.field.key in slot.given);
  if (slot?.field.kind === 'flag' || isPastOptions || !current.startsWith('-')) {
    return slot ? valuesOf(info, slot, known) : NOTHING;
  }
  const prefix = optionBefore(info, current);
  if (prefix) {
    const attached = fieldAt(info, [...argv, prefix + CURSOR]);
    return attached ? { ...(await valuesOf(info, attached, known)), prefix } : NOTHING;
  }
  const own = info.fields.filter(({ kind }) => kind === 'flag');
  const passedOn = isRest ? (await valuesOf(info, slot, known)).candidates : [];
  return { candidates: [...flagRows([...own, ...sharedFlagsFor(info)], current), ...passedOn] };
}

function findCall(words: string[], { registry, config }: Known): Call | undefined {
  const reserved = Object.values(RESERVED_COMMANDS).find(({ name }) => name === words[0]);
  if (reserved) return { info: reserved, argv: words.slice(1) };
  const found = unlessWrong(() => resolveWords(words, registry, config));
  return found && 'target' in found ? { info: found.target.info, argv: found.argv } : undefined;
}

/** Drops hub's own options before a name. Gives nothing while one of them awaits its value. */
function fromName(words: string[]): string[] | undefined {
  return unlessWrong(() => (parseArgv(REST, words, SHARED_FLAGS).given.words ?? []) as string[]);
}

export async function complete(line: PartialLine, known: Known): Promise<Completion> {
  const { current } = line;
  if (line.redirects) return { ...NOTHING, files: true };
  let words = fromName(line.words);
  const verb = words?.[0];
  if (words && (verb === 'run' || verb === 'help')) words = fromName(words.slice(1));
  if (!words) return NOTHING;

  const call = words.length > 0 && verb !== 'help' ? findCall(words, known) : undefined;
  if (!call && current.startsWith('-')) {
    return { candidates: [...flagRows(SHARED_FLAGS, current), ...(verb ? [] : [VERSION])] };
  }
  const names = nextNameWords(words, known.registry, known.config, verb !== 'run');
  const rest = call ? await inCall(call, current, known) : NOTHING;
  return rest.prefix ? rest : { ...rest, candidates: [...names, ...rest.candidates] };
}
