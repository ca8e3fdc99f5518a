/** The rows that take a query which matches nothing. */
import type { Fallback } from '../../protocol/launcher.ts';
import type { Effect, Model, Step } from '../model.ts';
import type { Result } from '../state.ts';
import { step } from '../step.ts';

/** An Enter that comes sooner than this after the last letter may be meant for a match. */
const READING_MS = 700;

export function fallbacksFor(fallbacks: readonly Fallback[], typed: string): Result[] {
  const query = typed.trim();
  return fallbacks.map((fallback) => {
    const { entry, field } = fallback;
    const input = { ...entry.input, [field.key]: field.list ? [query] : query };
    const title = `${entry.title}: ${query}`;
    return { entry: { ...entry, title, input }, reason: 'suggestion', fallback };
  });
}

/** Starts the wait after which a fallback may run the query as a shell command. */
export function awaitReading({ catalog, search }: Model): Effect[] {
  if (!catalog?.fallbacks?.some(({ isRisky }) => isRisky)) return [];
  return [{ type: 'timer', ms: READING_MS, message: { type: 'read', query: search.line.text } }];
}

/** Keys that are still waiting were pressed before the rows could be read. */
export function noteRead(model: Model, query: string): Step {
  const { search, held } = model;
  const isRead = query === search.line.text && held.length === 0 && !search.accepting;
  return step(isRead ? { ...model, search: { ...search, isRead } } : model);
}

/** What happens in place of a run, when Enter was typed ahead onto a risky fallback. */
export function refuseUnread(model: Model, { fallback }: Result): Step | undefined {
  if (!fallback?.isRisky || model.search.isRead) return undefined;
  const text = 'Nothing matches. Press Enter again to run this in a terminal';
  return step({ ...model, notice: { text, error: false } }, ...awaitReading(model));
}
