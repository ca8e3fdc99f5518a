import { subscribe } from 'node:diagnostics_channel';
import type { Worker } from 'node:worker_threads';

/** Less than this is a timer's tick, not work. */
const WORK_MS = 1;

/**
 * Gives a function that says whether any `Worker` has been at work since it was last called. The
 * inspector could tell what an idle one is waiting for, but asking it sometimes crashes Node 20.
 */
export function watchThreads(): () => boolean {
  const activeMs = new Map<Worker, number>();
  subscribe('worker_threads', (message) => {
    const { worker } = message as { worker: Worker };
    activeMs.set(worker, 0);
    worker.once('exit', () => activeMs.delete(worker));
  });
  return () => {
    let hasWorked = false;
    for (const [worker, before] of activeMs) {
      const { active, idle } = worker.performance.eventLoopUtilization();
      // It reports nothing until its first script has run.
      hasWorked ||= active + idle === 0 || active - before > WORK_MS;
      activeMs.set(worker, active);
    }
    return hasWorked;
  };
}
