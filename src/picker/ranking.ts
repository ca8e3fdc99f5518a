/** Rankers by the list that they index. Only a cache: the model itself stays plain data. */
import { createRanker, type Ranker, type Searchable } from '../search/ranker.ts';

const rankers = new WeakMap<readonly Searchable[], Ranker<Searchable>>();

export function rankerOf<T extends Searchable>(
  items: readonly T[],
  caseSensitive = false,
): Ranker<T> {
  const ranker = rankers.get(items) ?? createRanker<Searchable>([...items], { caseSensitive });
  rankers.set(items, ranker);
  return ranker as Ranker<T>;
}

/** The longer list inherits the ranker, so that a stream is indexed once. */
export function extended<T extends Searchable>(items: readonly T[], more: readonly T[]): T[] {
  const longer = items.concat(more);
  const ranker = rankers.get(items);
  if (ranker) {
    rankers.delete(items);
    ranker.append(more);
    rankers.set(longer, ranker);
  }
  return longer;
}

/** The best first; all of them, in order, while nothing is typed. */
export function filtered<T extends Searchable>(items: readonly T[], query: string): T[] {
  if (!query.trim()) return [...items];
  return rankerOf(items)
    .rank(query)
    .matches.map(({ item }) => item);
}
