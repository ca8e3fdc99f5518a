import { parse, TomlError } from 'smol-toml';
import { fileMistake } from './mistake.ts';
import { isTable, type Key, startsWith, type Table } from './tree.ts';

const MAX_DEPTH = 32;

function hintFor(line: string): string | undefined {
  if (/[“”‘’]/.test(line)) return 'Use straight quotes (") in place of curly ones.';
  if (/[\u00A0\u200B\u3000\uFEFF]/.test(line)) {
    return 'The line has a no-break or invisible space; type a plain one.';
  }
  if (/^\s*\w[^="'#]*[+ ][^="'#\s]+\s*=/.test(line)) {
    return 'A key with + or a space needs quotes, as in "Super+T" = "…".';
  }
  if (/=\s*(True|False|TRUE|FALSE|yes|no|on|off)\s*(#|$)/.test(line)) return 'Write true or false.';
  if (/=\s*(?!true|false)[A-Za-z~/]/.test(line)) return 'Text needs quotes, as in editor = "vim".';
  return undefined;
}

function isTooDeep(value: unknown, allowed: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return allowed === 0 || Object.values(value).some((inner) => isTooDeep(inner, allowed - 1));
}

export function parseToml(text: string, file: string): Table {
  try {
    const table = parse(text, { maxDepth: MAX_DEPTH });
    // The parser's own limit leaves out dotted keys.
    if (!isTooDeep(table, MAX_DEPTH)) return table;
    throw fileMistake({ file, message: `values are nested more than ${MAX_DEPTH} deep` });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The rest of the message quotes the file, which may hold secrets.
    const message = error.message.replace(/^Invalid TOML document: |\n.*/gs, '');
    const { line } = error;
    throw fileMistake({ file, line, message }, hintFor(text.split('\n')[line - 1] ?? ''));
  }
}

/** One TOML value, such as `[1, 2]`, or nothing when `text` is not one. */
export function parseTomlValue(text: string): unknown {
  try {
    const { value, ...others } = parse(`value = ${text}`, { maxDepth: MAX_DEPTH });
    return Object.keys(others).length === 0 ? value : undefined;
  } catch (error) {
    if (error instanceof TomlError) return undefined;
    throw error;
  }
}

const TOKEN =
  /"""(?:[^\\]|\\.)*?"{3,5}|'''.*?'{3,5}|"(?:[^"\\]|\\.)*"|'[^']*'|#[^\n]*|[[\]{}=\n]|$/gs;

/** The headers and keys of a valid document. The parser keeps no positions. */
function* statementsOf(text: string): Generator<{ head: string; line: number }> {
  let [start, depth, line] = [0, 0, 1];
  let assigned = false;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (token === '=' && depth === 0) {
      assigned = true;
      yield { head: `${text.slice(start, index)}= 0`, line };
    } else if ((token === '\n' || token === '') && depth === 0) {
      const statement = text.slice(start, index).trim();
      if (!assigned && statement.startsWith('[')) yield { head: statement, line };
      [start, assigned] = [index + 1, false];
    }
    line += token.split('\n').length - 1;
  }
}

function onlyKeyOf(value: unknown): string[] {
  const entry = isTable(value) ? Object.entries(value)[0] : undefined;
  return entry ? [entry[0], ...onlyKeyOf(entry[1])] : [];
}

/** Finds the line on which a valid document sets a key, or the inline value that holds it. */
export function lineFinder(text: string): (key: Key) => number | undefined {
  const places: { key: Key; line: number }[] = [];
  const listLengths = new Map<string, number>();
  let table: Key = [];
  for (const { head, line } of statementsOf(text)) {
    const key = onlyKeyOf(parse(head));
    if (head.startsWith('[[')) {
      const index = listLengths.get(key.join('\0')) ?? 0;
      listLengths.set(key.join('\0'), index + 1);
      key.push(String(index));
    }
    if (head.startsWith('[')) table = key;
    places.push({ key: table === key ? key : [...table, ...key], line });
  }
  return (key) =>
    (
      places.find((place) => startsWith(place.key, key)) ??
      places.findLast((place) => startsWith(key, place.key))
    )?.line;
}
