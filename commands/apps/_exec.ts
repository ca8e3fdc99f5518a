import { fileURLToPath } from 'node:url';

/** What field codes stand for. */
export interface Fields {
  name: string;
  icon?: string | undefined;
  /** The `.desktop` file. */
  file: string;
}

/** The specification has double quotes only. Real files use a shell's others too, as GLib allows. */
const PIECE = /"((?:\\.|[^"\\])*)"|'([^']*)'|\\(.)|([^ \t\n"'\\]+)|([ \t\n]+)|./gs;

const DEPRECATED = 'dDnNvm';

export function splitExec(exec: string): string[] {
  const words: string[] = [];
  let inWord = false;
  for (const [piece, double, single, escaped, bare, space] of exec.matchAll(PIECE)) {
    const text = double?.replace(/\\(["`$\\])/g, '$1') ?? single ?? escaped ?? bare;
    if (text === undefined && !space) throw new Error(`Exec has a stray ${piece}`);
    if (text !== undefined) words.push((inWord ? words.pop() : '') + text);
    inWord = !space;
  }
  return words;
}

/** Follows the quotes that are `open` through more of a shell script. Inside `$(…)` they start afresh. */
function followQuotes(open: string[], script: string): void {
  for (const [token] of script.matchAll(/\\.|\$\(|["'`()]/gs)) {
    const inner = open.at(-1);
    if (inner === "'") {
      if (token.endsWith("'")) open.pop();
    } else if ((token === inner && token !== '(') || (token === ')' && inner === '(')) open.pop();
    else if (token === '$(' || (token === '(' && inner !== '"')) open.push('(');
    else if (token === '"' || token === '`' || (token === "'" && inner !== '"')) open.push(token);
  }
}

/** Quoted words for a shell script, stepping out of any quote that is open there. */
function inScript(open: readonly string[], texts: readonly string[]): string {
  const quote = open.at(-1)?.replace(/[`(]/, '') ?? '';
  return quote + texts.map((text) => `'${text.replaceAll("'", "'\\''")}'`).join(' ') + quote;
}

/** People put a path after `file://` as it is, and `fileURLToPath` refuses a bare `%`. */
function pathOf(url: string): string {
  return fileURLToPath(url.replace(/%(?![\da-f]{2})/gi, '%25'));
}

function expandWord(word: string, fields: Fields, targets: readonly string[]): string[] {
  const paths = targets.map((url) => (url.startsWith('file://') ? pathOf(url) : url));
  const values: Record<string, readonly string[]> = {
    f: paths,
    F: paths,
    u: targets,
    U: targets,
    i: fields.icon ? ['--icon', fields.icon] : [],
    c: [fields.name],
    k: [fields.file],
  };
  const lookUp = (code: string): readonly string[] => {
    const value = values[code] ?? (DEPRECATED.includes(code) ? [] : undefined);
    if (!value) throw new Error(`Exec has the unknown field code %${code}`);
    return value;
  };
  if (/^%[^%]$/.test(word)) return [...lookUp(word.charAt(1))];
  // A word with spaces is a script, as in `sh -c "view %f"`, where a name must stay text.
  const isScript = /\s/.test(word);
  const open: string[] = [];
  let followed = 0;
  const expand = (_: string, code: string, at: number): string => {
    if (code === '%') return '%';
    followQuotes(open, word.slice(followed, at));
    followed = at;
    return isScript ? inScript(open, lookUp(code)) : lookUp(code).join(' ');
  };
  return [word.replace(/%(.)/gs, expand)];
}

/** The commands that open `targets`: one each, unless the program takes several at once. */
export function expandExec(exec: string, fields: Fields, targets: readonly string[]): string[][] {
  const words = splitExec(exec);
  const codes = exec.replaceAll('%%', '');
  if (!/%[fu]/i.test(codes)) words.push('%f');
  const batches = targets.length === 0 || /%[FU]/.test(codes) ? [targets] : targets.map((t) => [t]);
  return batches.map((batch) => words.flatMap((word) => expandWord(word, fields, batch)));
}
