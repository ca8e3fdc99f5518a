import type { Usage } from '../../protocol/usage.ts';
import { favourites, favoursFor } from './learning.ts';
import { addPage, type Page, type Searchable, toPages, toTerms } from './pages.ts';
import { type Found, search } from './search.ts';

export { marks } from './marks.ts';
export type { Searchable } from './pages.ts';

export interface RankOptions {
  usage?: Usage | undefined;
  /** The time that recency is measured from; by default the present. */
  now?: number | undefined;
  /** Give only the best matches. A long list is ranked several times faster. */
  limit?: number | undefined;
  /**
   * When nothing has every word, give the items that have most of them. Not for a list that takes
   * text as typed, where a match would stand in the way of a new name.
   */
  mostWords?: boolean | undefined;
}

export interface Ranking<T> {
  /** Best first. `index` is the item's place in the input. */
  matches: { item: T; index: number }[];
  /** How many match, whatever the limit. */
  total: number;
  /** Set when they have only most of the words. */
  isPartial?: true;
}

export interface Ranker<T> {
  rank(query: string, options?: RankOptions): Ranking<T>;
  append(items: readonly T[]): void;
}

/** Every index below `count` in order, but for those in `first`. */
function listAll(count: number, first: Set<number>, limit = count): Found {
  const indexes = [...first].slice(0, limit);
  for (let index = 0; index < count && indexes.length < limit; index++) {
    if (!first.has(index)) indexes.push(index);
  }
  return { indexes, total: count };
}

export function createRanker<T extends Searchable>(
  initial: readonly T[],
  { caseSensitive = false }: { caseSensitive?: boolean | undefined } = {},
): Ranker<T> {
  const items: T[] = [];
  const indexes = new Map<string, number>();
  const indexOf = (id: string): number | undefined => indexes.get(id);
  const pages: Page[] = [];

  function append(added: readonly T[]): void {
    for (const page of toPages(added, items.length, caseSensitive)) addPage(pages, page);
    for (const item of added) {
      if (item.id !== undefined) indexes.set(item.id, items.length);
      items.push(item);
    }
  }

  function find(query: string, { usage, now = Date.now(), ...options }: RankOptions): Found {
    if (toTerms(query, caseSensitive).length === 0) {
      return listAll(items.length, usage ? favourites(usage, indexOf) : new Set(), options.limit);
    }
    return search({ pages, caseSensitive }, query, {
      ...options,
      favours: usage && favoursFor(usage, query, now, indexOf),
    });
  }

  append(initial);
  return {
    append,
    rank(query: string, options: RankOptions = {}): Ranking<T> {
      const { indexes, ...found } = find(query, options);
      return { matches: indexes.map((index) => ({ item: items[index] as T, index })), ...found };
    },
  };
}
