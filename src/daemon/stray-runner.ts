import { tellDaemon } from '../protocol/tell-daemon.ts';
import { tryStore } from '../run/store/database.ts';
import { listRuns } from '../run/store/history.ts';
import { writeFully } from '../system/files/write-fully.ts';
import { hubPaths } from '../system/paths.ts';

/**
 * A runner whose parent began before an upgrade. The two may not understand each other, so it takes
 * no job. It has the daemon replaced, unless that would cancel a run.
 */
export async function leaveOldParent(): Promise<never> {
  const paths = hubPaths();
  const running = tryStore(paths, (db) => listRuns(db, { status: 'running' })) ?? [];
  if (running.every(({ front }) => front === 'cli' || front === 'picker' || front === 'mcp')) {
    await tellDaemon(paths, 'renew');
  }
  writeFully(2, "hub has been upgraded; run 'hub start', and restart any 'hub mcp' or 'hub pod'\n");
  return process.exit(1);
}
