/** Items and queries in the form that the kernel reads: see format.ts. */
import { lower, lowerRare, plain } from './fold.ts';
import { FIELD_END, RECORD_END } from './format.ts';
import { FOREIGN_LETTER } from './layouts.ts';
import { SEARCHED_CHARS } from './limits.ts';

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

/** A run of records, few enough to stay in the processor's cache. */
export interface Page {
  bytes: Uint8Array;
  /** The byte that ends each record. */
  terminator: number;
  /** The index of its first record. */
  first: number;
  count: number;
  /** Whether it has a letter of the other keyboard layouts, which a guess may look for. */
  hasForeign?: boolean;
}

const PAGE_RECORDS = 1024;
/** Long records end a page early: the kernel's memory grows to fit a page, and never shrinks. */
const PAGE_SIZE = 256 * 1024;

const BETWEEN_FIELDS = String.fromCharCode(FIELD_END);
const AFTER_RECORD = String.fromCharCode(RECORD_END);

const encoder = new TextEncoder();

export function utf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function toField(source: string, caseSensitive: boolean): string {
  const text = plain(source.slice(0, SEARCHED_CHARS));
  return caseSensitive ? text : lowerRare(text);
}

function toRecord(item: Searchable, caseSensitive: boolean): string {
  const { title, names = [], keywords = [], summary = '' } = item;
  if (names.length === 0 && keywords.length === 0 && !summary) return toField(title, caseSensitive);
  const fields = [title, keywords.join('\n'), summary, ...names];
  return fields.map((field) => toField(field, caseSensitive)).join(BETWEEN_FIELDS);
}

/** `first` is the index of the first item. */
export function toPages(
  items: readonly Searchable[],
  first: number,
  caseSensitive: boolean,
): Page[] {
  const pages: Page[] = [];
  for (let at = 0; at < items.length; ) {
    const end = Math.min(items.length, at + PAGE_RECORDS);
    const records: string[] = [];
    for (let size = 0; at < end && size < PAGE_SIZE; at++) {
      const record = toRecord(items[at] as Searchable, caseSensitive);
      records.push(record);
      size += record.length;
    }
    const text = records.join(AFTER_RECORD) + AFTER_RECORD;
    pages.push({
      bytes: utf8(text),
      terminator: RECORD_END,
      first: first + at - records.length,
      count: records.length,
      hasForeign: FOREIGN_LETTER.test(text),
    });
  }
  return pages;
}

/** Adds the page that follows the others. A small one joins the last, as rows may come one by one. */
export function addPage(pages: Page[], page: Page): void {
  const last = pages.at(-1);
  const count = (last?.count ?? 0) + page.count;
  if (!last || count > PAGE_RECORDS || last.bytes.length + page.bytes.length > PAGE_SIZE) {
    pages.push(page);
    return;
  }
  const bytes = new Uint8Array(last.bytes.length + page.bytes.length);
  bytes.set(last.bytes);
  bytes.set(page.bytes, last.bytes.length);
  Object.assign(last, { bytes, count, hasForeign: last.hasForeign || page.hasForeign });
}

/** The words of a query, folded as records are. */
export function toTerms(query: string, caseSensitive: boolean): string[] {
  const text = plain(query.slice(0, SEARCHED_CHARS));
  return (caseSensitive ? text : lower(text)).split(/\s+/).filter(Boolean);
}
