export const MASK = '***';
/** Text that is nothing but overlapping secrets is not held back beyond this. */
const MAX_PENDING_CHARS = 4 * 1024 * 1024;

/** Replaces secrets in text. */
export interface Masker {
  /** False for a secret that it has already. */
  add(secret: string): boolean;
  mask(text: string): string;
  /** For a stream: masks `text`, and splits off an ending that could begin a secret. */
  maskSettled(text: string): [settled: string, pending: string];
}

/** The ways a secret is rewritten on its way into JSON, a URL, a log or a quoted command. */
export function spellings(secret: string): string[] {
  const { inspect } = require('node:util') as typeof import('node:util');
  const query = require('node:querystring') as typeof import('node:querystring');
  const bytes = Buffer.from(secret);
  const json = JSON.stringify(secret).slice(1, -1);
  const doubled = secret.replaceAll('\\', '\\\\');
  // Short lines of a longer secret, such as a lone brace, would mask ordinary text.
  const lines = secret.split(/\r?\n/).filter((line) => line.trim().length >= 8);
  return [
    ...[secret, secret.trim(), json, doubled, doubled.replaceAll("'", "\\'"), ...lines],
    ...[secret, json].map((text) => text.replaceAll("'", "'\\''")),
    inspect(secret, { breakLength: Number.POSITIVE_INFINITY, maxStringLength: null }).slice(1, -1),
    encodeURIComponent(bytes.toString()),
    // The password in a URL is known only in its encoded form.
    query.unescape(secret),
    new URLSearchParams({ '': secret }).toString().slice(1),
    bytes.toString('base64'),
  ];
}

type Span = [start: number, end: number];

/** Where the secrets are, in order. Those that overlap make one span. */
function spansOf(text: string, secrets: Iterable<string>): Span[] {
  const found: Span[] = [];
  for (const secret of secrets) {
    for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + 1)) {
      found.push([at, at + secret.length]);
    }
  }
  const merged: Span[] = [];
  for (const span of found.sort(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && span[0] < last[1]) last[1] = Math.max(last[1], span[1]);
    else merged.push(span);
  }
  return merged;
}

/** Where a secret starts that the end of `text` might be cutting short. */
function unfinishedAt(text: string, secret: string): number {
  const first = secret.charAt(0);
  let at = text.indexOf(first, text.length - secret.length + 1);
  while (at >= 0 && !secret.startsWith(text.slice(at))) at = text.indexOf(first, at + 1);
  return at < 0 ? text.length : at;
}

export function createMasker(known: readonly string[] = []): Masker {
  const added = new Set<string>();
  const secrets = new Set<string>();
  const mask = (text: string): string => {
    const spans = spansOf(text, secrets);
    const between = spans.map(([start], at) => text.slice(spans[at - 1]?.[1] ?? 0, start));
    return [...between, text.slice(spans.at(-1)?.[1] ?? 0)].join(MASK);
  };
  const add = (secret: string): boolean => {
    if (!secret.trim() || added.has(secret)) return false;
    added.add(secret);
    for (const spelling of spellings(secret)) secrets.add(spelling);
    return true;
  };
  for (const secret of known) add(secret);
  return {
    mask,
    add,
    maskSettled(text) {
      const open = Math.min(text.length, ...[...secrets].map((each) => unfinishedAt(text, each)));
      const cut =
        spansOf(text, secrets).find(([start, end]) => start < open && open < end)?.[0] ?? open;
      if (text.length - cut > MAX_PENDING_CHARS) return [mask(text), ''];
      return [mask(text.slice(0, cut)), text.slice(cut)];
    },
  };
}
