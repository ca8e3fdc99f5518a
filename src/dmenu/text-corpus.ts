/** A corpus for one query: the input stays one string, and only likely lines are looked at. */
import { type Entry, foldedField, textOf, toEntry } from '../search/entry.ts';
import { SEARCHED_CHARS } from '../search/limits.ts';
import type { Candidates, Corpus } from '../search/search.ts';
import { checkLine } from './lines.ts';
import type { DmenuOptions } from './options.ts';
import { parseRow } from './row.ts';

export interface TextCorpus extends Corpus {
  count: number;
  line(index: number): string;
  /** The rows that are shown whatever the query. */
  permanent: number[];
}

/** Where each line begins, and then where one more would. */
function lineStarts(bytes: string, separator: string): number[] {
  const starts = [0];
  for (let start = 0; start < bytes.length; ) {
    const found = bytes.indexOf(separator, start);
    const end = found < 0 ? bytes.length : found;
    checkLine(starts.length - 1, end - start);
    start = end + 1;
    starts.push(start);
  }
  return starts;
}

function escaped(char: string): string {
  return `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
}

/** The lines in which a global pattern matches. */
function linesMatching(pattern: RegExp, text: string, starts: number[]): number[] {
  const found: number[] = [];
  for (let line = 0; pattern.test(text); line++) {
    while ((starts[line + 1] as number) < pattern.lastIndex) line++;
    found.push(line);
    pattern.lastIndex = starts[line + 1] as number;
  }
  return found;
}

/** Matches a term's first letters in order within a line. No step can match in two ways. */
function inOrder(term: string, separator: string): RegExp {
  const end = escaped(separator);
  const steps = Array.from(term.slice(0, 16), escaped).map((char) => `[^${char}${end}]*${char}`);
  return new RegExp(`(?<![^${end}])${steps.join('')}`, 'g');
}

export function createTextCorpus(bytes: string, options: DmenuOptions): TextCorpus {
  const { separator, caseSensitive, markup } = options;
  const starts = lineStarts(bytes, separator);
  const folded = caseSensitive ? bytes : bytes.toLowerCase();
  const slice = (text: string, index: number): string =>
    text.slice(starts[index], (starts[index + 1] as number) - 1);

  // These lines are not their own searchable text, so they are parsed and folded one by one.
  const special = `[\\x80-\\xff${separator === '\0' ? '' : '\\0'}${markup ? '<&' : ''}]`;
  const rows = linesMatching(new RegExp(special, 'g'), bytes, starts).map(
    (index) => [index, parseRow(slice(bytes, index), markup)] as const,
  );
  const parsed = new Map(rows.map(([index, row]) => [index, toEntry(row, caseSensitive)]));

  return {
    caseSensitive,
    count: starts.length - 1,
    line: (index: number): string => slice(bytes, index),
    permanent: rows.filter(([, row]) => row.permanent).map(([index]) => index),
    *candidates(terms: readonly string[]): Generator<Candidates> {
      yield { indexes: [...parsed.keys()] };
      if (/[^\0-\x7f]/.test(terms.join(''))) return;
      const longest = terms.reduce((a, b) => (b.length > a.length ? b : a));
      const lines = linesMatching(inOrder(longest, separator), folded, starts);
      yield { indexes: parsed.size > 0 ? lines.filter((index) => !parsed.has(index)) : lines };
    },
    entry(index: number): Entry {
      const known = parsed.get(index);
      if (known) return known;
      const cased = slice(bytes, index).trimEnd().slice(0, SEARCHED_CHARS);
      const start = starts[index] as number;
      return foldedField(folded.slice(start, start + cased.length), cased);
    },
    words(): string[] {
      let from = 0;
      const plainRuns = [...parsed.keys(), starts.length - 1].map((index) => {
        const run = folded.slice(from, starts[index]);
        from = starts[index + 1] ?? from;
        return run;
      });
      return [...plainRuns, [...parsed.values()].map(textOf).join('\n')];
    },
  };
}
