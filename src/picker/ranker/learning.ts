/** What past choices add to a ranking. */

import type { Usage } from '../../protocol/usage.ts';
import { HALF_LIFE_MS } from '../../protocol/usage.ts';
import { LEARNT, MAX_USAGE_BONUS } from './points.ts';

/** This many fresh uses earn half of the bonus. */
const HALF_BONUS_USES = 3;

type IndexOf = (id: string) => number | undefined;

type Use = Usage['entries'][string];

/** What an entry's uses weigh by now. */
export function weightOf({ count, lastUsedAt }: Use, now: number): number {
  return count * 0.5 ** (Math.max(0, now - lastUsedAt) / HALF_LIFE_MS);
}

function usageBonus(use: Use, now: number): number {
  const weight = weightOf(use, now);
  return Math.round((MAX_USAGE_BONUS * weight) / (weight + HALF_BONUS_USES));
}

/** By index, what turns an entry's points for `query` into its points after learning. */
export function favoursFor(
  usage: Usage,
  query: string,
  now: number,
  indexOf: IndexOf,
): Map<number, (points: number) => number> {
  const favours = new Map<number, (points: number) => number>();
  const key = query.trim().toLowerCase();
  const chosen = Object.hasOwn(usage.queries, key) ? usage.queries[key] : undefined;
  for (const [id, use] of Object.entries(usage.entries)) {
    const index = indexOf(id);
    if (index !== undefined) favours.set(index, (points) => points + usageBonus(use, now));
  }
  const index = chosen === undefined ? undefined : indexOf(chosen);
  if (index !== undefined) {
    // Among several exact matches, too, the one last chosen leads.
    favours.set(index, (points) => Math.max(LEARNT, points + MAX_USAGE_BONUS + 1));
  }
  return favours;
}

/** What an empty query starts with: the pinned entries, then the most recently used. */
export function favourites(usage: Usage, indexOf: IndexOf): Set<number> {
  const recent = Object.entries(usage.entries).sort(([, a], [, b]) => b.lastUsedAt - a.lastUsedAt);
  const ids = [...usage.pinned, ...recent.map(([id]) => id)];
  return new Set(ids.map(indexOf).filter((index) => index !== undefined));
}
