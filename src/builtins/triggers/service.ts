import { uptime } from 'node:os';
import type { Daemon, Service } from '../../daemon/service.ts';
import { watchWindowManager } from '../../desktop/wm/events.ts';
import { formatProblem } from '../../protocol/command-info.ts';
import { tryStore } from '../../run/store/database.ts';
import { listRuns } from '../../run/store/history.ts';
import { type BoundTrigger, collectTriggers } from './collect.ts';
import { createScheduler, type Scheduler } from './scheduler.ts';
import { triggerMemory } from './state.ts';

function schedulerFor(daemon: Daemon): Scheduler {
  const running = (): string[] | undefined =>
    tryStore(daemon.paths, (db) => listRuns(db, { status: 'running' }).map((run) => run.command));
  return createScheduler({
    memory: triggerMemory(daemon.paths, () => daemon.config().env),
    notify: daemon.notify,
    elapsed: () => uptime() * 1000,
    isRunning: (command) => running()?.includes(command) ?? false,
    run({ info, argv }, trigger) {
      const takesPaths =
        trigger.paths && info.fields.some(({ key, list }) => key === 'paths' && list);
      const input = takesPaths ? { paths: trigger.paths } : undefined;
      return daemon.run({ command: info.name, argv, input, trigger, front: 'trigger' });
    },
  });
}

/** Runs commands on their schedules, file watches and window-manager events. */
export const triggers: Service = (daemon) => {
  const scheduler = schedulerFor(daemon);
  /** What stops each source of events. */
  const sources = new Map<string, () => void>();
  let current: BoundTrigger[] = [];
  let reported: string[] = [];

  const watchWm = (): (() => void) =>
    watchWindowManager(process.env, (wm) => {
      for (const { id, rule } of current) {
        if (rule.kind === 'wm' && rule.event === wm.type) scheduler.raise(id, { kind: 'wm', wm });
      }
    });
  const watchFor = (id: string, roots: string[]): (() => void) => {
    const { watchFiles } = require('./file-watch.ts') as typeof import('./file-watch.ts');
    return watchFiles(roots, (paths) => scheduler.raise(id, { kind: 'watch', paths }));
  };

  const update = (): void => {
    const found = collectTriggers(daemon.registry(), daemon.config(), daemon.paths);
    current = found.triggers;
    scheduler.update(current);
    const wanted = new Map<string, () => () => void>();
    for (const { id, rule } of current) {
      if (rule.kind === 'wm') wanted.set('wm', watchWm);
      if (rule.kind === 'watch') wanted.set(id, () => watchFor(id, rule.paths));
    }
    for (const [key, stop] of sources) if (!wanted.has(key) && sources.delete(key)) stop();
    for (const [key, start] of wanted) if (!sources.has(key)) sources.set(key, start());

    const problems = found.problems.map(formatProblem);
    for (const problem of problems)
      if (!reported.includes(problem)) daemon.notify('A trigger is off', problem);
    reported = problems;
  };

  update();
  daemon.onReload(update);
  daemon.handle('triggers.refresh', ({ resumed }) => scheduler.refresh(resumed));
  for (const { id, rule } of current)
    if (rule.kind === 'start') scheduler.raise(id, { kind: 'start' });
  return () => {
    scheduler.stop();
    for (const stop of sources.values()) stop();
  };
};
