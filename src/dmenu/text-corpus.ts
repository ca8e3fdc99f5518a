/** A corpus for one query. Nothing is indexed, and only the likely lines become strings. */
import { type Entry, foldedField, textOf, toEntry } from '../search/entry.ts';
import { SEARCHED_CHARS } from '../search/limits.ts';
import type { Candidates, Corpus } from '../search/search.ts';
import type { DmenuOptions } from './options.ts';
import { parseRow } from './row.ts';
import { sieve } from './sieve.ts';

export interface TextCorpus extends Corpus {
  /** Where each line begins, and then where one more would. */
  starts: Int32Array;
  /** A byte string. */
  line(index: number): string;
  /** The rows that are shown whatever the query. */
  permanent: number[];
}

function longest(terms: readonly string[]): string {
  return terms.reduce((a, b) => (b.length > a.length ? b : a), '');
}

/** `firstTerms` are sieved for in the pass that finds the lines, which saves most queries one. */
export function createTextCorpus(
  bytes: Buffer,
  firstTerms: readonly string[],
  options: DmenuOptions,
): TextCorpus {
  const { caseSensitive, markup } = options;
  const { starts, special, likely } = sieve(bytes, longest(firstTerms), options);
  const lines = (from: number, to: number): string =>
    bytes.toString('latin1', starts[from], (starts[to] as number) - 1);
  const fold = (text: string): string => (caseSensitive ? text : text.toLowerCase());
  const rows = special.map((index) => [index, parseRow(lines(index, index + 1), markup)] as const);
  const parsed = new Map(rows.map(([index, row]) => [index, toEntry(row, caseSensitive)]));
  const allText = (): string[] => [
    ...[...special, starts.length - 1].map((end, at) =>
      fold(lines((special[at - 1] ?? -1) + 1, end)),
    ),
    [...parsed.values()].map(textOf).join('\n'),
  ];
  let texts: string[] | undefined;

  return {
    caseSensitive,
    starts,
    line: (index: number): string => lines(index, index + 1),
    permanent: rows.filter(([, row]) => row.permanent).map(([index]) => index),
    *candidates(terms: readonly string[]): Generator<Candidates> {
      yield { indexes: special };
      if (/[^\0-\x7f]/.test(terms.join(''))) return;
      const term = longest(terms);
      yield { indexes: term === longest(firstTerms) ? likely : sieve(bytes, term, options).likely };
    },
    entry(index: number): Entry {
      const known = parsed.get(index);
      if (known) return known;
      const cased = lines(index, index + 1)
        .trimEnd()
        .slice(0, SEARCHED_CHARS);
      return foldedField(fold(cased), cased);
    },
    words(): string[] {
      texts ??= allText();
      return texts;
    },
  };
}
