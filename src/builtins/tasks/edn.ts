import { HubError } from '../../system/errors.ts';

/** A piece of Clojure text. `start` and `end` are offsets. */
export interface Form {
  type: 'map' | 'sequence' | 'string' | 'atom';
  /** An atom as written, or a string's content. */
  text: string;
  children: Form[];
  /** What `^` put in front of it. */
  meta: Form[];
  start: number;
  end: number;
}

const MAX_DEPTH = 256;
const BLANK = /(?:[\s,]+|;.*)*/y;
const TOKEN =
  /#_|#?\^|#\?@?|#?'|[`@]|~@?|#?[({]|[[\])}]|#?"(?:[^"\\]|\\.)*"|\\.\w*|[^\s,;"()[\]{}]+/sy;
const PREFIX = /^(?:#\?@?|#?'|[`@]|~@?|#[:a-zA-Z].*)$/;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

function unescaped(quoted: string): string {
  return quoted.slice(1, -1).replaceAll(/\\(u[\da-fA-F]{4}|.)/gs, (_, code: string) => {
    if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    return ESCAPES[code] ?? code;
  });
}

/**
 * Reads the shape of a bb.edn. Tasks are code, with regular expressions, quotes and `#(…)` that
 * strict EDN libraries refuse.
 */
export function readForms(text: string, file: string): Form[] {
  let at = 0;

  function mistake(offset: number, message: string): HubError {
    return new HubError('file', `${file}:${text.slice(0, offset).split('\n').length}: ${message}`);
  }

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  }

  /** The next form, or nothing at a closing bracket or the end. */
  function next(depth: number): Form | undefined {
    if (depth > MAX_DEPTH) throw mistake(at, `forms nest more than ${MAX_DEPTH} deep`);
    take(BLANK);
    const start = at;
    if (at === text.length || ')]}'.includes(text.charAt(at))) return undefined;
    const token = take(TOKEN);
    if (token === undefined) throw mistake(start, 'this string is never closed');

    const operand = (): Form => {
      const form = next(depth + 1);
      if (!form) throw mistake(start, `nothing follows ${token}`);
      return form;
    };
    const form = (type: Form['type'], content: string, children: Form[] = []): Form => {
      return { type, text: content, children, meta: [], start, end: at };
    };

    if (token === '#_') return operand() && next(depth + 1);
    if (/^#?\^$/.test(token)) {
      const [meta, target] = [operand(), operand()];
      return { ...target, meta: [meta, ...target.meta], start };
    }
    if (token.startsWith('"')) return form('string', unescaped(token));
    if (token.startsWith('#"')) return form('atom', token);
    if (PREFIX.test(token)) return form('sequence', token, [operand()]);
    const closer = CLOSERS[token.replace(/^#/, '')];
    if (typeof closer !== 'string') return form('atom', token);

    const children = all(depth + 1);
    if (text.charAt(at++) !== closer) throw mistake(start, `this ${token} has no ${closer}`);
    if (token === '{' && children.length % 2) throw mistake(start, 'a key here has no value');
    return form(token === '{' ? 'map' : 'sequence', token, children);
  }

  function all(depth: number): Form[] {
    const forms: Form[] = [];
    for (let form = next(depth); form; form = next(depth)) forms.push(form);
    return forms;
  }

  const forms = all(0);
  if (at < text.length) throw mistake(at, `this ${text.charAt(at)} closes nothing`);
  return forms;
}

export function entriesOf(map: Form | undefined): [key: Form, value: Form][] {
  if (map?.type !== 'map') return [];
  return map.children.flatMap((key, at, all): [Form, Form][] => {
    const value = all[at + 1];
    return at % 2 === 0 && value ? [[key, value]] : [];
  });
}

export function lookUp(map: Form | undefined, keyword: string): Form | undefined {
  return entriesOf(map).find(([key]) => key.type === 'atom' && key.text === keyword)?.[1];
}
