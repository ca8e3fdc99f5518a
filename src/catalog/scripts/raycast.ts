import { nearest } from '../../system/nearest.ts';
import {
  fold,
  type Header,
  HeaderMistake,
  oneOf,
  parseMilliseconds,
  parseSwitch,
  unquote,
} from './headers.ts';
import { parseLooseJson } from './loose-json.ts';
import { type Declaration, MODES, type Parameter } from './script.ts';

const MIN_REFRESH_MS = 10_000;
const MAX_NAME_LENGTH = 24;
const ARGUMENT = /^argument([1-9]\d?)$/;

type Reader = (value: string, into: Declaration) => unknown;

const ignore: Reader = () => undefined;

const KEYS: Record<string, Reader> = {
  title: (value, { metadata }) => (metadata.title ??= value),
  description: (value, { metadata }) => (metadata.summary ??= value),
  packageName: (value, { metadata }) => (metadata.group ??= value),
  icon: (value, { metadata }) => (metadata.icon = unquote(value)),
  iconDark: (value, { metadata }) => (metadata.icon ??= unquote(value)),
  needsConfirmation: (value, { metadata }) => {
    // Should the value be unreadable, asking is the safe reading.
    metadata.confirm = true;
    metadata.confirm = parseSwitch(value);
  },
  mode: (value, into) => {
    if (fold(value) === 'terminal') into.metadata.terminal = true;
    else into.mode = oneOf(value, MODES);
  },
  refreshTime: (value, into) => {
    into.refreshMs = Math.max(MIN_REFRESH_MS, parseMilliseconds(value));
  },
  currentDirectoryPath: (value, into) => (into.directory = unquote(value)),
  schemaVersion: ignore,
  author: ignore,
  authorURL: ignore,
  subtitle: ignore,
  platform: ignore,
  // Vicinae's, as a JSON list.
  keywords: (value, { metadata }) => (metadata.keywords = value.match(/[^\s,"[\]]+/g) ?? []),
};

/** The members of a JSON object, by folded key. */
function members(json: unknown): Map<string, unknown> {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    throw new HeaderMistake('expected JSON such as { "type": "text", "placeholder": "name" }');
  }
  return new Map(Object.entries(json).map(([key, value]) => [fold(key), value]));
}

function choicesOf(data: unknown): Parameter['choices'] {
  if (!Array.isArray(data) || data.length === 0) {
    throw new HeaderMistake('a dropdown needs "data", a list of { "title", "value" }');
  }
  return data.map((item) => {
    if (typeof item !== 'object') return { value: String(item), title: String(item) };
    const choice = members(item);
    const value = String(choice.get('value') ?? choice.get('title') ?? '');
    return { value, title: String(choice.get('title') ?? value) };
  });
}

/** `From city (e.g. Oslo)` is `from-city`. */
function nameFrom(placeholder: string): string | undefined {
  const words = /^[a-z][a-z\d -]*/.exec(
    placeholder.normalize('NFKD').replaceAll(/\p{M}/gu, '').toLowerCase().trim(),
  );
  const name = words?.[0].match(/[a-z\d]+/g)?.join('-');
  return name && name.length <= MAX_NAME_LENGTH ? name : undefined;
}

function blankArgument(index: number): Parameter {
  return { name: `argument${index + 1}`, kind: 'arg', type: 'text', optional: true, padded: true };
}

function readArgument(index: number, json: string, parameters: Parameter[]): void {
  // `argument2` is `$2` even when `argument1` is missing or unreadable.
  while (parameters.length <= index) parameters.push(blankArgument(parameters.length));
  const fields = members(parseLooseJson(json));
  const isOn = (key: string): boolean => parseSwitch(String(fields.get(key) ?? false));
  const type = fold(String(fields.get('type')));
  const placeholder = String(fields.get('placeholder') ?? '');
  const name = nameFrom(placeholder);
  const isFree = name && !parameters.some((other) => other.name === name);
  parameters[index] = {
    ...blankArgument(index),
    ...(isFree && !ARGUMENT.test(fold(name)) && { name }),
    type: type === 'password' || isOn('secure') ? 'secret' : 'text',
    description: placeholder || undefined,
    optional: isOn('optional'),
    percentEncoded: isOn('percentencoded'),
    choices: type === 'dropdown' ? choicesOf(fields.get('data')) : undefined,
  };
}

/** Reads one `@raycast.*` or `@vicinae.*` header. */
export function readRaycastHeader({ key, value }: Header, into: Declaration): void {
  into.directory ??= '.';
  // Raycast's templates come with empty headers.
  if (value === '' && fold(key) !== 'needsconfirmation') return;
  const [, position] = ARGUMENT.exec(fold(key)) ?? [];
  if (position) return readArgument(Number(position) - 1, value, into.parameters);
  const [, read] = Object.entries(KEYS).find(([name]) => fold(name) === fold(key)) ?? [];
  if (read) return void read(value, into);
  const meant = nearest(key, [...Object.keys(KEYS), 'argument1', 'argument2', 'argument3']);
  throw new HeaderMistake(meant ? `unknown header. Did you mean '${meant}'?` : 'unknown header');
}
