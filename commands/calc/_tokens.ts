export interface Token {
  kind: 'number' | 'word' | 'operator';
  text: string;
}

/** Also bounds nesting and time: no step of a calculation costs more than its text is long. */
const MAX_LENGTH = 1000;

const NUMBER = /0x[\da-f_]+|0b[01_]+|0o[0-7_]+|(?:\d[\d_]*\.?\d*|\.\d+)(?:e[+-]?\d+)?/;
const WORD = /log10|log2|[\p{L}°]+/u;
const TOKEN = new RegExp(`(${NUMBER.source})|(${WORD.source})|\\*\\*|\\S`, 'giu');

const SYNONYMS = new Map(
  Object.entries({ '**': '^', '×': '*', '·': '*', x: '*', of: '*', '÷': '/', '−': '-', per: '/' }),
)
  .set('mod', 'mod')
  .set('to', 'to')
  .set('as', 'to');

/** Spells out `m²`, `m2` and `1,000`. Where a function is called, a comma parts arguments. */
function normalise(source: string): string {
  const text = source
    .replace(/^\s*=|=\s*$/g, '')
    .replaceAll('²', '^2')
    .replaceAll('³', '^3')
    .replace(/(?<!\p{L})([kcm]?m|ft)([23])(?![\w.])/gu, '$1^$2');
  if (/(min|max|round|log)\s*\(/i.test(text)) return text;
  return text.replace(/(?<![\d.,])[1-9]\d{0,2}(,\d{3})+(?![\d,])/g, (n) => n.replaceAll(',', ''));
}

/** `in` converts when it stands before a unit, and is the inch otherwise: `5 in in cm`. */
function converts(tokens: readonly Token[], at: number): boolean {
  const [before, token, next, after] = [-1, 0, 1, 2].map((step) => tokens[at + step]);
  if (token?.text !== 'in' || before?.text === 'to' || next?.kind !== 'word') return false;
  return !(next.text === 'in' && after?.kind === 'word');
}

export function tokenize(source: string): Token[] {
  if (source.length > MAX_LENGTH) throw new Error(`it is longer than ${MAX_LENGTH} characters`);
  const tokens = [...normalise(source).matchAll(TOKEN)].map(([text, number, word]): Token => {
    const operator = SYNONYMS.get(text.toLowerCase());
    if (operator) return { kind: 'operator', text: operator };
    return { kind: number ? 'number' : word ? 'word' : 'operator', text };
  });
  return tokens.map((token, at) =>
    converts(tokens, at) ? { kind: 'operator', text: 'to' } : token,
  );
}
