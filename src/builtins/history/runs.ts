/** What can be done with a recorded run, whichever process holds it. */
import { setTimeout as pause } from 'node:timers/promises';
import { tellDaemon } from '../../protocol/tell-daemon.ts';
import { withStore } from '../../run/store/database.ts';
import { listRuns, readOutput } from '../../run/store/history.ts';
import { finishRun, processesOf, type RunRow } from '../../run/store/runs.ts';
import { HubError } from '../../system/errors.ts';
import type { Paths } from '../../system/paths.ts';
import { offspring, parentOf, pidOf, signalAll } from '../../system/processes.ts';

/** Output reaches the database four times a second, and any process may be the writer. */
const FOLLOW_MS = 100;
const CANCEL_MS = 3000;

/** Without an id, the latest run. */
export function findRun(paths: Paths, id: number | undefined): RunRow {
  const [run] = withStore(paths, (db) => listRuns(db, { id, limit: 1 }));
  if (run) return run;
  const message = id === undefined ? 'nothing has run yet' : `there is no run ${id}`;
  throw new HubError('failed', message, { hint: "See 'hub history'." });
}

/** A run's stored output. With `until`, it goes on while the run does, or until that aborts. */
export async function* outputOf(
  paths: Paths,
  id: number,
  until?: AbortSignal,
): AsyncGenerator<string> {
  for (let seen = 0; ; await pause(FOLLOW_MS, undefined, { signal: until })) {
    const { status } = findRun(paths, id);
    const { text, length } = withStore(paths, (db) => readOutput(db, id));
    const dropped = length - text.length - seen;
    if (dropped > 0) yield `[${dropped} characters are not kept]\n`;
    if (length > seen) yield text.slice(Math.max(0, -dropped));
    seen = length;
    if (!until || status !== 'running') return;
  }
}

/** Ends a run with all that it started, and returns once it is over. */
export async function cancelRun(paths: Paths, id: number): Promise<void> {
  const run = findRun(paths, id);
  if (run.status !== 'running') throw new HubError('failed', `run ${id} has already ended`);
  const { owner, worker } = withStore(paths, (db) => processesOf(db, id));
  const inRunner = owner !== worker;
  const pid = pidOf(worker);
  const tree = [worker, ...offspring(pid, { group: inRunner, warden: parentOf(pid) })];
  if (!inRunner || !(await tellDaemon(paths, 'cancel', { id }))) {
    signalAll(inRunner ? tree : [worker], inRunner ? 'SIGKILL' : 'SIGTERM');
  }

  const deadline = Date.now() + CANCEL_MS;
  while (findRun(paths, id).status === 'running' && Date.now() < deadline) await pause(20);
  if (findRun(paths, id).status === 'cancelled') return;
  // It was in a busy loop, or its holder takes no orders; either way it could not say why it ended.
  if (Date.now() >= deadline) signalAll(tree, 'SIGKILL');
  else signalAll(tree.slice(1), 'SIGKILL');
  const durationMs = Date.now() - Date.parse(run.startedAt);
  const ending = { status: 'cancelled', exitCode: 130, error: 'cancelled', durationMs } as const;
  if (findRun(paths, id).status !== 'ok')
    withStore(paths, (db) => finishRun(db, { ...run, ...ending }));
}
