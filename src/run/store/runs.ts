import type { FrontName } from '../../api/context.ts';
import type { ConfigValues } from '../../config/schema.ts';
import type { RunStatus } from '../../protocol/run.ts';
import type { Database } from './database.ts';

/** A row of `hub history --json`. */
export interface RunRow {
  id: number;
  command: string;
  front: FrontName;
  status: RunStatus | 'running';
  exitCode: number | null;
  /** ISO 8601. */
  startedAt: string;
  durationMs: number | null;
  cwd: string;
  /** What was given, less secrets. */
  input: Record<string, unknown>;
  error: string | null;
}

/** How to make a masked value again, if it held no secrets but those of variables. */
export interface Recipe {
  /** The value, with references to those variables. */
  value: unknown;
  /** Tells whether they still give the same value, until the next logout. */
  stamp: string;
}

/** By the keys of the values that were given, and are left out or masked. */
export type LostInput = Record<string, Recipe | null>;

export interface StoredInput extends Pick<RunRow, 'input'> {
  lost?: LostInput;
}

export interface NewRun extends Pick<RunRow, 'command' | 'front' | 'cwd'>, StoredInput {
  startedAt: number;
  /** The process that records the run. */
  owner: string;
  /** The process that runs the command: the owner, or the daemon's runner. */
  worker: string;
}

/** The end of a run's output. `length` counts all that it printed, kept or not. */
export interface StoredOutput {
  text: string;
  length: number;
}

export type HistoryBounds = ConfigValues['history'];

const inputColumns = ({ input, lost }: StoredInput): Record<string, string | null> => ({
  input: JSON.stringify(input),
  lost: lost ? JSON.stringify(lost) : null,
});

export function insertRun(db: Database, run: NewRun): number {
  const sql = `INSERT INTO runs (command, front, status, started_at, cwd, input, lost_input, owner, worker)
    VALUES (@command, @front, 'running', @startedAt, @cwd, @input, @lost, @owner, @worker)`;
  return Number(db.prepare(sql).run({ ...run, ...inputColumns(run) }).lastInsertRowid);
}

export function saveOutput(db: Database, id: number, { text, length }: StoredOutput): void {
  db.prepare('UPDATE runs SET output = ?, output_length = ? WHERE id = ?').run(text, length, id);
}

export function finishRun(
  db: Database,
  run: Pick<RunRow, 'id' | 'status' | 'exitCode' | 'durationMs' | 'error'> & StoredInput,
): void {
  db.prepare(
    `UPDATE runs SET status = @status, exit_code = @exitCode, duration_ms = @durationMs,
     error = @error, input = @input, lost_input = ifnull(@lost, lost_input) WHERE id = @id`,
  ).run({ ...run, ...inputColumns(run) });
}

export function processesOf(db: Database, id: number): Pick<NewRun, 'owner' | 'worker'> {
  return db.prepare('SELECT owner, worker FROM runs WHERE id = ?').get(id) as NewRun;
}

/** Records the end of the run in `worker`, which cannot do so itself. A birth of `*` matches any. */
export function endRunOf(
  db: Database,
  worker: string,
  ending: Pick<RunRow, 'status' | 'exitCode' | 'error'>,
): void {
  db.prepare(
    `UPDATE runs SET status = @status, exit_code = @exitCode, error = @error,
     duration_ms = @now - started_at WHERE worker GLOB @worker AND status = 'running'`,
  ).run({ ...ending, worker, now: Date.now() });
}

/** Cheap enough for every run: it only looks at the oldest rows. */
export function dropOldRuns(db: Database, newestId: number, bounds: HistoryBounds): void {
  db.prepare(
    `DELETE FROM runs WHERE status != 'running' AND id <= max(?,
     (SELECT id - 1 FROM runs WHERE started_at >= ? ORDER BY id LIMIT 1))`,
  ).run(newestId - bounds.max_runs, Date.now() - bounds.max_days * 86_400_000);
}

/** Empties the oldest runs' output until the rest fits. It reads every row. */
export function dropOldOutput(db: Database, bounds: HistoryBounds): void {
  db.prepare(
    `UPDATE runs SET output = '' WHERE output != '' AND id <= (
       SELECT max(id) FROM (
         SELECT id, sum(octet_length(output)) OVER (ORDER BY id DESC) AS total FROM runs
       ) WHERE total > ?)`,
  ).run(bounds.max_total_output_bytes);
}
