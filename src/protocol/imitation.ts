/** What makes a list behave as another launcher's does, for the scripts written against that. */
import { z } from 'zod';
import { MATCH_METHODS } from './match-methods.ts';
import { flag, maybeText, text } from './schema-parts.ts';

/** Every word of the query must match. Rows keep their order unless `sort` is given. */
const matching = z.object({
  method: z.enum(MATCH_METHODS),
  /** By edit distance; by rofi's fzf-like score; or exact rows, then prefixes, as dmenu does. */
  sort: z.enum(['distance', 'fzf', 'prefix']).optional(),
  /** A word that starts with this character must not match. */
  negate: maybeText,
  /** The query is one word, spaces and all. */
  whole: flag,
  foldAccents: flag,
});
export type Matching = z.infer<typeof matching>;

/**
 * `next` and `previous` wrap round the list, while `down` and `up` stop at its ends. `right` and
 * `left` move the selection only where they would not move the cursor. `accept-focused` takes the
 * text until the user has gone to a row.
 */
// biome-ignore format: a table
const keyMeaning = z.enum([
  'accept', 'accept-text', 'accept-focused', 'cancel', 'complete', 'nothing',
  'next', 'previous', 'down', 'up', 'right', 'left',
]);
export type KeyMeaning = z.infer<typeof keyMeaning>;

/** Chooses the match at this place, counted from 0. */
const rowKey = z.object({ row: z.number() });
export type RowKey = z.infer<typeof rowKey>;

export const imitation = z.object({
  matching,
  /** By name, ahead of hub's own keys. A number answers with that as the `action`. */
  keys: z.record(text, z.union([keyMeaning, rowKey, z.number()])),
  /** Typing leaves the selection on the same line of the list, and not on the first. */
  keepsLine: flag,
  /** Typing that leaves one row chooses it. */
  autoAccept: flag,
});
export type Imitation = z.infer<typeof imitation>;
