/** The rows of the main search while nothing is typed. */
import type { CatalogEntry } from '../../protocol/launcher.ts';
import type { Usage } from '../../protocol/usage.ts';
import { isCommand } from '../inline.ts';
import { weightOf } from '../ranker/learning.ts';
import type { Result } from '../state.ts';

/** Few enough to leave the next heading in sight. */
const MAX_MOST_USED = 5;

/** What follows the pinned and the most used rows, in order. */
const HEADINGS = [
  'Your commands',
  'Applications',
  'Windows',
  'More commands',
  'More to open',
  'Manage hub',
] as const;

/** The groups of the bundled commands that look after hub itself. */
const MANAGING = ['hub', 'Vault'];

function headingOf(entry: CatalogEntry): (typeof HEADINGS)[number] {
  if (isCommand(entry)) {
    if (!entry.bundled) return 'Your commands';
    return MANAGING.includes(entry.kind ?? '') ? 'Manage hub' : 'More commands';
  }
  if (entry.kind === 'Application') return 'Applications';
  return entry.kind === 'Window' ? 'Windows' : 'More to open';
}

/** Not by `localeCompare`, whose tables take longer to load than the first frame takes to draw. */
function byTitle(one: CatalogEntry, other: CatalogEntry): number {
  const [first, second] = [one.title.toLowerCase(), other.title.toLowerCase()];
  return first < second ? -1 : Number(first > second);
}

function mostUsed({ entries, pinned }: Usage, now: number): string[] {
  return Object.entries(entries)
    .filter(([id]) => !pinned.includes(id))
    .sort(([, a], [, b]) => weightOf(b, now) - weightOf(a, now) || b.lastUsedAt - a.lastUsedAt)
    .map(([id]) => id);
}

/** A pinned or much used entry is there twice, and belongs in its first place. */
export function firstScreen(entries: readonly CatalogEntry[], usage: Usage, now: number): Result[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const known = (ids: string[]): CatalogEntry[] => ids.flatMap((id) => byId.get(id) ?? []);
  const under = (section: string, listed: CatalogEntry[]): Result[] =>
    listed.map((entry) => ({ entry, reason: 'listed', section }));
  // Added rows keep the order that their command gave them, as windows do by last use.
  const ordered = [
    ...entries.filter(isCommand).sort(byTitle),
    ...entries.filter((entry) => !isCommand(entry)),
  ];
  return [
    ...under('Pinned', known(usage.pinned)),
    ...under('Most used', known(mostUsed(usage, now)).slice(0, MAX_MOST_USED)),
    ...HEADINGS.flatMap((heading) =>
      under(
        heading,
        ordered.filter((entry) => headingOf(entry) === heading),
      ),
    ),
  ];
}
