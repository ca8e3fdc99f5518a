const FILLER = /\s+|#[^\n]*/y;
const NAME = /(export[^\S\n]+)?([A-Za-z_][\w.-]*)(?:[^\S\n]*=|:(?=[^\S\n]))/y;
const QUOTED = /[^\S\n]*(?:"([^"\\]*(?:\\.[^"\\]*)*)"|'([^']*)'|`([^`]*)`)/sy;
const LINE_END = /;?[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const REST_OF_LINE = /[^\n]*/y;

export interface Definition {
  name: string;
  /** As written, without its quotes. */
  body: string;
  quotes: 'none' | 'double' | 'literal';
  line: number;
}

/** Hears of a line. No message quotes a value, which may be a secret. */
export type Warn = (line: number, message: string) => void;

function faultOfBare(body: string): string | undefined {
  if (/^["']/.test(body)) return 'its quote is never closed, or text follows the closing one';
  return /^[\u201c\u2018\u201e]/.test(body) ? 'its quotes are curly, not straight' : undefined;
}

/** The assignments of a .env file. A line that is not one costs only itself. */
export function* definitionsOf(text: string, warn: Warn): Generator<Definition> {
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
    const [, isExported, name] = take(NAME) ?? [];
    if (!name) {
      take(REST_OF_LINE);
      warn(line, 'this line is ignored: expected NAME=value');
      continue;
    }
    const valueAt = at;
    const [quoted, double, single, backticks] = take(QUOTED) ?? [];
    if (quoted && take(LINE_END)) {
      const body = double ?? single ?? backticks ?? '';
      yield { name, line, body, quotes: double === undefined ? 'literal' : 'double' };
      continue;
    }
    [at, current] = [valueAt, line];
    const body = (take(REST_OF_LINE)?.[0] ?? '').replace(/\s#.*/s, '').trim();
    const fault = faultOfBare(body);
    if (fault) {
      warn(line, `${name} is ignored: ${fault}`);
      continue;
    }
    // To a shell, `;` ends the line. To dotenv it is text, as in `Server=a;Port=1;`.
    const endsStatement = /^[^;=]*;$/.test(body);
    if (endsStatement && !isExported)
      warn(line, `${name} ends in a ; that becomes part of its value`);
    yield {
      name,
      line,
      body: endsStatement && isExported ? body.slice(0, -1) : body,
      quotes: 'none',
    };
  }
}
