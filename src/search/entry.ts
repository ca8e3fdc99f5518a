import { lower, plain } from './fold.ts';
import { SEARCHED_CHARS } from './limits.ts';
import { skipSeparators } from './word-starts.ts';

/** Anything that can be ranked. */
export interface Searchable {
  /** What usage is recorded under. */
  id?: string | undefined;
  title: string;
  /** A name and its aliases. */
  names?: readonly string[] | undefined;
  summary?: string | undefined;
  keywords?: readonly string[] | undefined;
}

/** One piece of text, ready to be matched. */
export interface Field {
  /** What terms are looked for in. */
  readonly text: string;
  /** The same offsets, with case kept. */
  readonly cased: string;
  /** Where the first word begins, after any icon or bullet. */
  readonly start: number;
  /** The length of the `name` in a line such as `name - what it is`; else of the whole text. */
  readonly head: number;
  /** Set on the title of an item that is more than a plain line. */
  readonly more: { names: Field[]; keywords: Field; summary: Field } | undefined;
}

/** A searchable item with its text folded: the field of its title. */
export type Entry = Field;

const HEAD_END = / [-–—|] |\t|: | {2}/;

/** The field of text that is folded already. */
export function foldedField(text: string, cased: string, more?: Field['more']): Field {
  const start = skipSeparators(cased, 0);
  const headEnd = text.search(HEAD_END);
  return { text, cased, start, head: headEnd > start ? headEnd : text.length, more };
}

export function toField(source: string, caseSensitive: boolean, more?: Field['more']): Field {
  const cased = plain(source.slice(0, SEARCHED_CHARS));
  return foldedField(caseSensitive ? cased : lower(cased), cased, more);
}

export function toEntry(item: Searchable, caseSensitive: boolean): Entry {
  const { title, names = [], keywords = [], summary = '' } = item;
  if (names.length === 0 && keywords.length === 0 && !summary) return toField(title, caseSensitive);
  return toField(title, caseSensitive, {
    names: names.map((name) => toField(name, caseSensitive)),
    keywords: toField(keywords.join('\n'), caseSensitive),
    summary: toField(summary, caseSensitive),
  });
}

/** Everything in an entry that a query can match. */
export function textOf({ text, more }: Entry): string {
  if (!more) return text;
  const fields = [...more.names, more.keywords, more.summary];
  return [text, ...fields.map((field) => field.text)].join('\n');
}

/** The words of a query, folded as entries are. */
export function toTerms(query: string, caseSensitive: boolean): string[] {
  return toField(query, caseSensitive).text.split(/\s+/).filter(Boolean);
}
