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
}

/** A searchable item with its text folded. It is its title's field. */
export interface Entry extends Field {
  /** The length of the `name` in a title such as `name - what it is`; else of the whole title. */
  readonly head: number;
  /** Absent on a plain line, which is most of any long list. */
  readonly more: { names: Field[]; keywords: Field; summary: Field } | undefined;
}

const HEAD_END = / [-–—|] |\t|: | {2}/;

export function toField(source: string, caseSensitive: boolean): Field {
  const cased = plain(source.slice(0, SEARCHED_CHARS));
  return { text: caseSensitive ? cased : lower(cased), cased, start: skipSeparators(cased, 0) };
}

/** The entry of a title that is folded already. */
export function titleEntry(text: string, cased: string, more?: Entry['more']): Entry {
  const start = skipSeparators(cased, 0);
  const headEnd = text.search(HEAD_END);
  return { text, cased, start, head: headEnd > start ? headEnd : text.length, more };
}

export function toEntry(item: Searchable, caseSensitive: boolean): Entry {
  const { text, cased } = toField(item.title, caseSensitive);
  const { names = [], keywords = [], summary = '' } = item;
  if (names.length === 0 && keywords.length === 0 && !summary) return titleEntry(text, cased);
  return titleEntry(text, cased, {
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
