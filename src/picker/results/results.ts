/** The rows of the main search, in order. */

import { findInline, type Inline, isNamed, spellsOut } from '../inline.ts';
import type { Model } from '../model.ts';
import { rankerOf } from '../ranking.ts';
import type { Result } from '../state.ts';
import { fallbacksFor } from './fallbacks.ts';
import { firstScreen } from './first-screen.ts';

/** Nobody scrolls further than this instead of typing another letter. */
const MAX_MATCHES = 500;

export function resultsOf({ catalog, usage, now, search }: Model): Result[] {
  const entries = catalog?.entries ?? [];
  const query = search.line.text;
  if (!query.trim()) return distinct(firstScreen(entries, usage, now));

  const options = { usage, now, limit: MAX_MATCHES, mostWords: true };
  const { matches, isPartial } = rankerOf(entries).rank(query, options);
  const found = matches.map(({ item }) => item);
  const inline = findInline(entries, query);
  const leading = new Set(
    found.filter((entry) => isNamed(entry, query) || (inline && spellsOut(inline, entry))),
  );
  const others = found.filter((entry) => !leading.has(entry));
  const suggested = (fallback: boolean): Result[] =>
    search.suggestions
      .filter((entry) => Boolean(entry.fallback) === fallback)
      .map((entry) => ({ entry, reason: 'suggestion' }));

  const answers = suggested(false);
  const isAnswered = (found.length > 0 && !isPartial) || inline || answers.length > 0;
  const fallbacks = isAnswered ? [] : fallbacksFor(catalog?.fallbacks ?? [], query);

  return distinct([
    ...(inline && !inline.line ? [inlineResult(inline)] : []),
    ...[...leading].map((entry): Result => ({ entry, reason: 'named' })),
    ...(inline ? [inlineResult(inline)] : []),
    ...answers,
    ...others.map((entry): Result => ({ entry, reason: 'match' })),
    ...fallbacks.filter(({ entry }) => !entry.fallback),
    ...suggested(true),
    ...fallbacks,
  ]);
}

function inlineResult(inline: Inline): Result {
  return { entry: inline.entry, reason: 'inline', inline };
}

function distinct(results: Result[]): Result[] {
  const seen = new Set<string>();
  return results.filter(({ entry }) => !seen.has(entry.id) && seen.add(entry.id));
}
