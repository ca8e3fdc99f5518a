/** After this long, a use counts half. */
export const HALF_LIFE_MS = 14 * 24 * 60 * 60 * 1000;

/** What ranking has learnt. Ids are those of entries. */
export interface Usage {
  /** `count` is what the uses weighed at the last of them. */
  entries: Record<string, { count: number; lastUsedAt: number }>;
  /** The entry last chosen for a query; queries are trimmed and in lower case. */
  queries: Record<string, string>;
  pinned: string[];
}

export function emptyUsage(): Usage {
  return { entries: {}, queries: {}, pinned: [] };
}
