/** Reads the runs that runs.ts has recorded. A plain run has no need of this. */
import { isAlive, offspring, pidOf, signalAll } from '../../system/processes.ts';
import type { Database } from './database.ts';
import type { LostInput, NewRun, RunRow, StoredOutput } from './runs.ts';

export interface RunFilter {
  id?: number | undefined;
  limit?: number | undefined;
  status?: string | undefined;
  /** Each word must appear in the command, its input, its error or its output. */
  words?: readonly string[] | undefined;
}

/** Marks runs whose recording process died as failed, and ends a runner left behind. */
export function settleDeadRuns(db: Database): void {
  const sql = "SELECT id, owner, worker FROM runs WHERE status = 'running'";
  for (const { id, owner, worker } of db.prepare(sql).all() as (NewRun & { id: number })[]) {
    if (isAlive(owner)) continue;
    // Without a birth time the pid may belong to another program by now.
    if (!worker.endsWith(':') && isAlive(worker)) {
      signalAll([worker, ...offspring(pidOf(worker))], 'SIGKILL');
    }
    db.prepare(
      `UPDATE runs SET status = 'failed', exit_code = 1, error = 'its process died'
       WHERE id = ? AND status = 'running'`,
    ).run(id);
  }
}

/** Newest first. */
export function listRuns(db: Database, filter: RunFilter = {}): RunRow[] {
  settleDeadRuns(db);
  const text = "command || ' ' || input || ' ' || ifnull(error, '') || ' ' || output";
  const conditions: [string, unknown][] = [
    ['id = ?', filter.id],
    ['status = ?', filter.status],
    ...(filter.words ?? []).map((word): [string, unknown] => [
      `instr(lower(${text}), lower(?))`,
      word,
    ]),
  ];
  const used = conditions.filter(([, value]) => value !== undefined);
  const rows = db
    .prepare(
      `SELECT id, command, front, status, exit_code AS exitCode, started_at AS startedAt,
       duration_ms AS durationMs, cwd, input, error FROM runs
       WHERE ${['true', ...used.map(([sql]) => sql)].join(' AND ')} ORDER BY id DESC LIMIT ?`,
    )
    .all(...used.map(([, value]) => value), filter.limit ?? -1);
  return (rows as (Omit<RunRow, 'input'> & { input: string })[]).map((row) => ({
    ...row,
    startedAt: new Date(row.startedAt).toISOString(),
    input: JSON.parse(row.input) as RunRow['input'],
  }));
}

/** Nothing for a run from before this was recorded. */
export function lostInputOf(db: Database, id: number): LostInput | undefined {
  const json = db.prepare('SELECT lost_input FROM runs WHERE id = ?').pluck().get(id);
  return typeof json === 'string' ? (JSON.parse(json) as LostInput) : undefined;
}

export function readOutput(db: Database, id: number): StoredOutput {
  const sql = 'SELECT output AS text, output_length AS length FROM runs WHERE id = ?';
  return (db.prepare(sql).get(id) as StoredOutput | undefined) ?? { text: '', length: 0 };
}
