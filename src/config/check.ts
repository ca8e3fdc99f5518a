import { parseKey } from '../protocol/accelerator.ts';
import { messageOf } from '../system/errors.ts';
import { didYouMean } from '../system/nearest.ts';
import { resolveWritten } from '../system/paths.ts';
import { joinWords, splitWords } from '../system/words.ts';
import { parseYesNo } from '../system/yes-no.ts';
import { expectedBy } from './expected.ts';
import { formatKey } from './key.ts';
import { fieldRule, type Rule, SCHEMA, type TableRule } from './schema.ts';
import { isTable, type Key, type Table, tableOf } from './tree.ts';

export interface Finding {
  key: Key;
  message: string;
  /** A value of the wrong type stops the config from loading; an unknown key does not. */
  fatal: boolean;
}

/** What relative paths and `~` mean where the values were written. */
export interface Surroundings {
  folder: string;
  env: NodeJS.ProcessEnv;
}

interface Walk extends Surroundings {
  findings: Finding[];
}

const MOVE_UP = 'Move it above the first [table].';

export function parseSwitch(value: unknown): boolean | undefined {
  return typeof value === 'object' ? undefined : parseYesNo(String(value).trim());
}

/** Counts triggers from one, as people do. */
function nameOf(key: Key): string {
  return formatKey(key).replace(/^triggers\.(\d+)/, (_, at) => `triggers[${Number(at) + 1}]`);
}

function reject(walk: Walk, key: Key, problem: string): undefined {
  walk.findings.push({ key, message: `${nameOf(key)} ${problem}`, fatal: true });
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  return isTable(value) ? 'a table' : JSON.stringify(value);
}

function checkCommandLine(line: string, key: Key, walk: Walk): string | undefined {
  // An empty editor or terminal is detected, and an empty binding frees its key.
  const mayBeEmpty = key.length === 1 || key[0] === 'keys';
  if (line.trim() === '' && !mayBeEmpty) return reject(walk, key, 'is empty');
  if (line.includes('\u00A0')) {
    const message = `${nameOf(key)} has a no-break space, which does not separate words`;
    walk.findings.push({ key, message, fatal: false });
  }
  try {
    splitWords(line);
    return line.trim();
  } catch (error) {
    return reject(walk, key, `is not a command line: ${messageOf(error)}`);
  }
}

function checkHotkey(hotkey: string, key: Key, walk: Walk): string {
  try {
    if (hotkey !== '') parseKey(hotkey);
  } catch (error) {
    walk.findings.push({ key, message: messageOf(error), fatal: false });
  }
  return hotkey;
}

/** A command sees the same value whether the config was read here or sent by the daemon. */
function withDatesAsText(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.map(withDatesAsText);
  if (!isTable(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, withDatesAsText(it)]));
}

function noteUnknown(rule: TableRule, key: Key, walk: Walk): void {
  const name = key.at(-1) ?? '';
  const known = Object.keys(rule.fields);
  const misplaced = rule !== SCHEMA && fieldRule(SCHEMA, name) ? MOVE_UP : undefined;
  const hint = didYouMean(name, known) ?? misplaced;
  // Any other top-level key may be a setting that several commands share.
  if (rule === SCHEMA && !hint) return;
  const message = `unknown key '${nameOf(key)}'. ${hint ?? `Known here: ${known.join(', ')}.`}`;
  walk.findings.push({ key, message, fatal: false });
}

/** A line added at the end of a file lands in its last table, where any name is allowed. */
function noteStrays(table: Table, key: Key, walk: Walk): void {
  for (const name of ['hotkey', 'command_dirs']) {
    if (!Object.hasOwn(table, name) || key[0] === 'settings' || key[0] === 'defaults') continue;
    const message = `'${name}' is inside [${formatKey(key)}]. ${MOVE_UP}`;
    walk.findings.push({ key: [...key, name], message, fatal: false });
  }
}

/** TOML reads `docs.rs = "…"` as a table `docs` that holds `rs`. */
function dottedNameHint(value: unknown, key: Key): string {
  const [inner] = isTable(value) && key.length === 2 ? Object.keys(value) : [];
  return inner ? `. A name with a dot needs quotes, as in "${key[1]}.${inner}" = …` : '';
}

function checkTable(rule: TableRule, table: Table, key: Key, walk: Walk): Table {
  const checked = tableOf();
  for (const [name, value] of Object.entries(table)) {
    const field = fieldRule(rule, name);
    if (!field) noteUnknown(rule, [...key, name], walk);
    if (field) checked[name] = checkValue(field, value, [...key, name], walk);
    else if (rule === SCHEMA) checked[name] = withDatesAsText(value);
  }
  for (const group of rule.required ?? []) {
    if (group.filter((name) => name in checked && checked[name] !== false).length === 1) continue;
    const hint =
      rule.shorthand && Object.keys(checked).length === 0 ? dottedNameHint(table, key) : '';
    reject(
      walk,
      key,
      `needs ${group.length > 1 ? 'exactly one of ' : ''}${group.join(', ')}${hint}`,
    );
  }
  return checked;
}

function checkValue(rule: Rule, value: unknown, key: Key, walk: Walk): unknown {
  const inner = (of: Rule, item: unknown, name: string | number): unknown =>
    checkValue(of, item, [...key, String(name)], walk);
  switch (rule.type) {
    case 'any':
      return withDatesAsText(value);
    case 'verbatim':
      if (typeof value === 'string') return value;
      break;
    case 'hotkey':
      if (typeof value === 'string') return checkHotkey(value.trim(), key, walk);
      break;
    case 'text':
      if (typeof value === 'string') return value.trim();
      break;
    case 'command line':
      if (typeof value === 'string') return checkCommandLine(value, key, walk);
      if (Array.isArray(value) && value.every((word) => typeof word === 'string')) {
        return checkCommandLine(joinWords(value), key, walk);
      }
      break;
    case 'path':
      if (typeof value !== 'string' || value.trim() === '') break;
      return resolveWritten(walk.folder, value.trim(), walk.env);
    case 'count':
      if (Number.isSafeInteger(value) && Number(value) >= 0) return value;
      if (typeof value === 'string' && /^\s*\d{1,15}\s*$/.test(value)) return Number(value);
      break;
    case 'number': {
      const number = typeof value === 'string' || typeof value === 'number' ? Number(value) : NaN;
      if (rule.whole && !Number.isInteger(number)) break;
      if (number >= rule.min && number <= rule.max) return number;
      break;
    }
    case 'choice': {
      const word = typeof value === 'string' ? value.trim().toLowerCase() : '';
      if (rule.of.includes(word)) return word;
      break;
    }
    case 'switch':
      if (rule.optional && typeof value === 'string' && /^\s*unset\s*$/i.test(value))
        return undefined;
      if (parseSwitch(value) !== undefined) return parseSwitch(value);
      break;
    case 'list':
      if (!Array.isArray(value)) return [checkValue(rule.of, value, key, walk)];
      return value.map((item, index) => inner(rule.of, item, index));
    case 'map':
      if (!isTable(value)) break;
      noteStrays(value, key, walk);
      return tableOf(Object.keys(value).map((name) => [name, inner(rule.of, value[name], name)]));
    case 'table': {
      if (isTable(value)) return checkTable(rule, value, key, walk);
      const field = rule.shorthand && fieldRule(rule, rule.shorthand);
      if (field) return tableOf([[rule.shorthand ?? '', checkValue(field, value, key, walk)]]);
    }
  }
  const hint = rule.type === 'command line' ? dottedNameHint(value, key) : '';
  return reject(walk, key, `must be ${expectedBy(rule)}, not ${describe(value)}${hint}`);
}

/** One layer's values in their full form, and all that is wrong with them. */
export function checkValues(
  written: Table,
  surroundings: Surroundings,
): { values: Table; findings: Finding[] } {
  const walk: Walk = { ...surroundings, findings: [] };
  return { values: checkTable(SCHEMA, written, [], walk), findings: walk.findings };
}
