/** Matching as rofi and dmenu do it: a row matches or it does not, and no typo is forgiven. */
import type { Matching } from '../../protocol/imitation.ts';
import type { PickRow } from '../../protocol/view.ts';
import { patternOf } from './patterns.ts';
import { COSTS } from './sorting.ts';

export function withoutAccents(text: string): string {
  return /[^\0-\x7f]/.test(text) ? text.normalize('NFKD').replace(/\p{M}/gu, '') : text;
}

/** The indexes of the rows that match, in the order to show them. */
export function filterRows(
  rows: readonly PickRow[],
  query: string,
  { method, sort, negate, whole, foldAccents }: Matching,
  caseSensitive: boolean,
): number[] {
  const plain = foldAccents ? withoutAccents : (text: string): string => text;
  const words = (whole ? [query] : query.split(' ')).filter(Boolean).map((word) => {
    const excludes = word[0] === negate;
    const pattern = patternOf(plain(excludes ? word.slice(1) : word), method, caseSensitive);
    return { excludes, isIn: (text: string): boolean => pattern.test(plain(text)) };
  });
  const matches = ({ title, keywords = [], permanent }: PickRow): boolean =>
    permanent ||
    words.every(({ isIn, excludes }) => (isIn(title) || keywords.some(isIn)) !== excludes);

  const indexes = [...rows.keys()].filter((index) => matches(rows[index] as PickRow));
  if (!sort || query === '') return indexes;
  const fold = (text: string): string => (caseSensitive ? text : text.toLowerCase());
  return indexes
    .map((index) => ({ index, cost: COSTS[sort](query, (rows[index] as PickRow).title, fold) }))
    .sort((one, other) => one.cost - other.cost)
    .map(({ index }) => index);
}
