import type { Front, Outcome, RunEvent, RunInput } from '../../protocol/run.ts';
import { Cancelled, HubError } from '../../system/errors.ts';
import { offspring, signalAll } from '../../system/processes.ts';
import type { Begun, Journal } from '../journal.ts';
import { exitedOutcome, failedOutcome, LIMIT_SLACK_MS, timeoutError } from '../outcome.ts';
import { CLEAN_UP_MS } from '../pipeline.ts';
import type { Job, Report } from './messages.ts';
import type { Runner } from './process.ts';

/** How long a runner has to end its run by itself before it is killed. */
const GRACE_MS = CLEAN_UP_MS + 200;
/** Writing the record at once would take the processor just as the command starts. */
const RECORD_AFTER_MS = 2;
/** How long a run waits for the window to leave. */
const DISMISS_MS = 1000;

export interface Supervised {
  input(input: RunInput): void;
  /** Nothing, when the runner died before it took the job. */
  outcome: Promise<Outcome | undefined>;
}

/** Sees one job through in a runner, whatever the command does to that process. */
export function supervise(runner: Runner, job: Job, journal: Journal, front: Front): Supervised {
  const timers = new Map<unknown, NodeJS.Timeout>();
  /** Noted early, as a process whose parent has ended can no longer be traced. */
  const tree: string[] = [];
  let forced: Outcome | undefined;
  let begun: Begun | undefined;
  let isTaken = false;
  let settle: ((outcome?: Outcome) => void) | undefined;

  const after = (key: unknown, ms: number | undefined, action: () => void): void => {
    clearTimeout(timers.get(key));
    if (ms === undefined) timers.delete(key);
    else timers.set(key, setTimeout(action, ms));
  };
  const recordBegin = (): void => begun && journal.begin(begun);
  const signalTree = (signal: NodeJS.Signals): void => {
    // Cancelling is how an extension's view is closed, and what it has set free must live on.
    tree.push(...offspring(runner.pid, { detached: !job.target.extension }));
    signalAll(tree, signal);
  };
  const finish = (outcome: Outcome, killTree = /cancelled|timeout/.test(outcome.status)): void => {
    if (!settle) return;
    for (const timer of timers.values()) clearTimeout(timer);
    if (killTree) {
      signalTree('SIGKILL');
      runner.kill();
    }
    runner.listener = undefined;
    recordBegin();
    journal.finish(outcome);
    front.emit({ type: 'done', outcome });
    settle(outcome);
    settle = undefined;
  };
  const force = (error: HubError): void => {
    if (forced) return;
    forced = failedOutcome(error);
    signalTree('SIGTERM');
    after('force', GRACE_MS, () => finish(failedOutcome(error)));
  };
  const resume = (): void => {
    if (timers.has('dismiss')) runner.resume();
    after('dismiss', undefined, resume);
  };

  const onEvent = (event: RunEvent): void => {
    if (event.type === 'done')
      return event.outcome.left ? finish(event.outcome, true) : finish(forced ?? event.outcome);
    recordBegin();
    if (event.type === 'output') journal.output(event.text);
    if (event.type === 'dismiss') after('dismiss', DISMISS_MS, resume);
    front.emit(event);
  };
  const onReport = (report: Report): void => {
    if (report.type === 'event') onEvent(report.event);
    else if (report.type === 'taken') isTaken = true;
    else if (report.type === 'expiring') tree.push(...report.offspring);
    else if (report.type === 'begin') {
      begun = report.run;
      after('begin', RECORD_AFTER_MS, recordBegin);
    } else if (report.type === 'mask') {
      journal.mask(report.secret);
      front.conceal?.(report.secret);
    } else if (report.type === 'limit') {
      const { id, name, ms } = report;
      after(id, ms && ms + LIMIT_SLACK_MS, () => force(timeoutError(name, ms ?? 0)));
    }
  };

  const outcome = new Promise<Outcome | undefined>((resolve) => {
    settle = resolve;
  });
  runner.listener = {
    report: onReport,
    output: (stream, text) => onEvent({ type: 'output', stream, text }),
    exit(code, signal) {
      if (!isTaken && !forced) {
        settle?.();
        settle = undefined;
        return;
      }
      if (forced || code !== null) return finish(forced ?? exitedOutcome(code ?? 1));
      finish(failedOutcome(new HubError('failed', `its process died of ${signal}`)), true);
    },
  };
  runner.send({ type: 'run', job });

  return {
    outcome,
    input(input) {
      if (!settle) return;
      if (input.type === 'dismissed') return resume();
      runner.send({ type: 'input', input });
      if (input.type === 'cancel') force(new Cancelled());
    },
  };
}
