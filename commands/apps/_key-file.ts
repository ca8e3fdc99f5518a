import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';

/** Raw values by key, in groups by name: the format of `.desktop` files and icon themes. */
export type KeyFile = Map<string, Group>;
export type Group = Map<string, string>;

/** The largest real ones, with a hundred translations, are under a tenth of this. */
const MAX_BYTES = 1024 * 1024;

const ESCAPES: Record<string, string> = { s: ' ', n: '\n', t: '\t', r: '\r', '\\': '\\' };

export function parseKeyFile(text: string, passOver?: (line: number) => void): KeyFile {
  const groups: KeyFile = new Map();
  let group: Group | undefined;
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const line = raw.trim();
    const equals = line.indexOf('=');
    if (line.startsWith('[') && line.endsWith(']')) {
      group = groups.get(line.slice(1, -1)) ?? new Map();
      groups.set(line.slice(1, -1), group);
    } else if (line === '' || line.startsWith('#')) continue;
    else if (equals > 0 && group) {
      group.set(line.slice(0, equals).trimEnd(), line.slice(equals + 1).trimStart());
    } else passOver?.(index + 1);
  }
  return groups;
}

/** Hears what is wrong with a file. */
export type Report = (problem: string) => void;

/**
 * Old files kept each translation in its language's own code page. Those are passed over for the
 * plain key, which can only be guessed to be Latin-1.
 */
function decodeLegacyLine(line: string): string {
  const bytes = Buffer.from(line, 'latin1');
  if (isUtf8(bytes)) return bytes.toString();
  return /^[^=]*\]\s*=/.test(line) ? '' : line;
}

function decode(bytes: Buffer, report: Report): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  if (isUtf8(bytes)) return bytes.toString();
  report('it is not UTF-8, and was read as Latin-1');
  return bytes.toString('latin1').replace(/[^\r\n]+/g, decodeLegacyLine);
}

/** A file that is missing, unreadable or too large has no groups. */
export function readKeyFile(path: string, report?: Report): KeyFile {
  const reportHere: Report = (problem) => report?.(`${path}: ${problem}`);
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return new Map();
    if (stats.size > MAX_BYTES) throw new Error('it is larger than 1 MiB');
    let first: number | undefined;
    const groups = parseKeyFile(decode(readFileSync(path), reportHere), (line) => (first ??= line));
    if (first)
      report?.(`${path}:${first}: this line is ignored: expected Key=value under a [group]`);
    return groups;
  } catch (error) {
    reportHere((error as Error).message);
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
