import { readFileSync, statSync } from 'node:fs';

/** Raw values by key, in groups by name: the format of `.desktop` files and icon themes. */
export type KeyFile = Map<string, Group>;
export type Group = Map<string, string>;

/** The largest real ones, with a hundred translations, are under a tenth of this. */
const MAX_BYTES = 1024 * 1024;

const ESCAPES: Record<string, string> = { s: ' ', n: '\n', t: '\t', r: '\r', '\\': '\\' };

export function parseKeyFile(text: string): KeyFile {
  const groups: KeyFile = new Map();
  let group: Group | undefined;
  for (const raw of text.split('\n')) {
    const line = raw.trim();
    const equals = line.indexOf('=');
    if (line.startsWith('[') && line.endsWith(']')) {
      group = groups.get(line.slice(1, -1)) ?? new Map();
      groups.set(line.slice(1, -1), group);
    } else if (equals > 0 && !line.startsWith('#')) {
      group?.set(line.slice(0, equals).trimEnd(), line.slice(equals + 1).trimStart());
    }
  }
  return groups;
}

/** A file that is missing, unreadable or too large has no groups, and so hides no other. */
export function readKeyFile(path: string): KeyFile {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > MAX_BYTES) return new Map();
    const bytes = readFileSync(path);
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return parseKeyFile(new TextDecoder(encoding).decode(bytes));
  } catch {
    return new Map();
  }
}

export function unescapeValue(value: string): string {
  return value.replace(/\\(.)/g, (whole, char: string) => ESCAPES[char] ?? whole);
}

export function splitList(value = ''): string[] {
  return (value.match(/(?:\\.|[^;\\])+/g) ?? [])
    .map((item) => unescapeValue(item.replaceAll('\\;', ';')).trim())
    .filter(Boolean);
}
