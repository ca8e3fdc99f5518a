import type { Usage } from '../../protocol/usage.ts';
import { HALF_LIFE_MS } from '../../protocol/usage.ts';
import type { Database } from './database.ts';

const MAX_REMEMBERED = 2000;
const MAX_QUERY_CHARS = 64;

export function readUsage(db: Database): Usage {
  const rows = <Row>(sql: string): Row[] => db.prepare(sql).raw().all() as Row[];
  const used = rows<[string, number, number]>(
    'SELECT entry, count, last_used_at FROM usage WHERE count > 0',
  );
  return {
    entries: Object.fromEntries(used.map(([id, count, lastUsedAt]) => [id, { count, lastUsedAt }])),
    queries: Object.fromEntries(rows<[string, string]>('SELECT query, entry FROM queries')),
    pinned: rows<[string]>('SELECT entry FROM usage WHERE pinned_at ORDER BY pinned_at').flat(),
  };
}

/** Earlier uses are aged first, or one run today would bring back hundreds from last year. */
export function countUse(db: Database, entry: string): void {
  db.prepare(
    `INSERT INTO usage (entry, count, last_used_at) VALUES (?, 1, ?)
     ON CONFLICT DO UPDATE SET last_used_at = excluded.last_used_at, count = 1 + round(
       count * pow(0.5, max(0, excluded.last_used_at - last_used_at) / ${HALF_LIFE_MS}.0), 3)`,
  ).run(entry, Date.now());
}

/** Notes which entry was chosen for a query, and forgets the oldest of what was learnt. */
export function rememberChoice(db: Database, entry: string, typed: string): void {
  const query = typed.trim().toLowerCase();
  if (query && query.length <= MAX_QUERY_CHARS) {
    db.prepare('INSERT OR REPLACE INTO queries VALUES (?, ?, ?)').run(query, entry, Date.now());
  }
  const beyond = `DESC LIMIT 1 OFFSET ${MAX_REMEMBERED}`;
  db.exec(`
    DELETE FROM queries
      WHERE chosen_at <= (SELECT chosen_at FROM queries ORDER BY chosen_at ${beyond});
    DELETE FROM usage WHERE pinned_at IS NULL
      AND last_used_at <= (SELECT last_used_at FROM usage ORDER BY last_used_at ${beyond})`);
}

export function setPinned(db: Database, entry: string, pinned: boolean): void {
  db.prepare(
    `INSERT INTO usage (entry, pinned_at) VALUES (?, ?)
     ON CONFLICT DO UPDATE SET pinned_at = excluded.pinned_at`,
  ).run(entry, pinned ? Date.now() : null);
}

export function resetRanking(db: Database, entry: string): void {
  db.prepare('UPDATE usage SET count = 0, last_used_at = 0 WHERE entry = ?').run(entry);
  db.prepare('DELETE FROM queries WHERE entry = ?').run(entry);
}
