import type { Problem } from '../protocol/command-info.ts';
import { fileMistake } from './mistake.ts';

/** Linux cannot start a program whose environment holds a longer value. */
const MAX_VALUE_LENGTH = 128_000;
const MAX_TOTAL_LENGTH = 1_000_000;

const FILLER = /\s+|#[^\n]*/y;
const NAME = /(?:export[^\S\n]+)?([A-Za-z_][\w.-]*)[^\S\n]*=/y;
const QUOTED = /[^\S\n]*(?:"([^"\\]*(?:\\.[^"\\]*)*)"|'([^']*)')/sy;
const LINE_END = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const REST_OF_LINE = /[^\n]*/y;
const REFERENCE = /\\(\$)|\$\{([^}]*)(\}?)/g;
const ESCAPE_OR_REFERENCE = /\\(u[\da-fA-F]{4}|.)|\$\{([^}]*)(\}?)/gs;

const ESCAPES: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  '\n': '',
  '"': '"',
  "'": "'",
  '`': '`',
  $: '$',
  '\\': '\\',
};

interface Definition {
  name: string;
  /** As written, without its quotes. */
  body: string;
  quote: '"' | "'" | undefined;
  line: number;
}

/** No message quotes a value, which may be a secret. */
function* definitionsOf(text: string, file: string): Generator<Definition> {
  let [at, current] = [0, 1];
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    at += match?.[0].length ?? 0;
    current += (match?.[0] ?? '').split('\n').length - 1;
    return match;
  };
  while (at < text.length) {
    if (take(FILLER)) continue;
    const line = current;
    const name = take(NAME)?.[1];
    if (!name) throw fileMistake({ file, line, message: 'expected NAME=value' });
    const quoted = take(QUOTED);
    if (quoted) {
      if (!take(LINE_END)) {
        const message = `text follows the closing quote of ${name}`;
        throw fileMistake({ file, line, message }, 'Look for a missing or unescaped quote.');
      }
      yield { name, line, body: quoted[1] ?? quoted[2] ?? '', quote: quoted[1] ? '"' : "'" };
      continue;
    }
    const body = (take(REST_OF_LINE)?.[0] ?? '').replace(/\s#.*/s, '').trim();
    if (/^["']/.test(body)) {
      throw fileMistake({ file, line, message: `the quote that opens ${name} is never closed` });
    }
    if (/^[\u201c\u2018\u201e]/.test(body)) {
      const message = `${name} starts with a curly quote`;
      throw fileMistake({ file, line, message }, 'Put the value in straight quotes.');
    }
    yield { name, line, body, quote: undefined };
  }
}

export interface Dotenv {
  variables: Record<string, string>;
  warnings: Problem[];
}

/** Reads a .env file. `${NAME}` looks in `outer` first, which also wins when commands run. */
export function parseDotenv(text: string, file: string, outer: NodeJS.ProcessEnv): Dotenv {
  const defined = new Map<string, string>();
  const warnings: Problem[] = [];
  let total = 0;
  for (const { name, body, quote, line } of definitionsOf(text, file)) {
    const mistake = (problem: string, hint?: string): Error =>
      fileMistake({ file, line, message: `${name} ${problem}` }, hint);
    const literally = 'In single quotes, text is taken as it is.';

    const resolveEscape = (code: string): string => {
      if (code === 'u' || code === 'u0000') throw mistake('has a bad \\u escape', literally);
      if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
      return ESCAPES[code] ?? `\\${code}`;
    };
    const resolveReference = (inside: string, closed: string): string => {
      const [, other, operator, fallback = ''] = /^(\w+)(?:(:?-)([^{]*))?$/.exec(inside) ?? [];
      if (!other || !closed) throw mistake('has a ${…} that hub cannot read', literally);
      const value = (Object.hasOwn(outer, other) ? outer[other] : undefined) ?? defined.get(other);
      if (value === undefined && !operator) {
        warnings.push({ file, line, message: `${name} uses \${${other}}, which is not set` });
      }
      return operator === ':-' ? value || fallback : (value ?? fallback);
    };
    let length = body.length;
    const substitute = (match: string, code = '', inside = '', closed = ''): string => {
      const piece = code ? resolveEscape(code) : resolveReference(inside, closed);
      length += piece.length - match.length;
      return length > MAX_VALUE_LENGTH ? '' : piece;
    };

    const value =
      quote === "'" ? body : body.replace(quote ? ESCAPE_OR_REFERENCE : REFERENCE, substitute);
    total += length;
    if (length > MAX_VALUE_LENGTH) throw mistake(`is over ${MAX_VALUE_LENGTH} characters long`);
    if (total > MAX_TOTAL_LENGTH)
      throw mistake(`takes the file past ${MAX_TOTAL_LENGTH} characters`);
    defined.set(name, value);
  }
  return { variables: Object.fromEntries(defined), warnings };
}
