import { basename } from 'node:path';
import type { ResultPromise } from 'execa';
import { offspring, signalAll } from '../../system/processes.ts';
import type { Work } from './work.ts';

interface Program {
  child: ResultPromise;
  pipes: { unref(): void }[];
  /** It was started `detached`, or with `cleanup: false`. */
  outlivesRun: boolean;
}

/** What a command began through its context, and may not have awaited. */
export interface LooseEnds {
  /** The run does not succeed before `action` is over. */
  seeThrough<T>(action: Promise<T>): Promise<T>;
  /** A program of `ctx.sh`, which the run does not wait for. */
  addProgram(program: Program): void;
  /** Code that is not hub's own is about to load, and may leave work of any kind. */
  expectWork(): void;
  /** Waits for the actions and for all other work in flight. Gives what was cut off. */
  tieUp(): Promise<string[]>;
  /** At the real exit, the record would be closed, and a runner back in its own directory. */
  callExitListeners(): void;
}

const isRunning = ({ child }: Program): boolean =>
  child.pid !== undefined && child.exitCode === null && child.signalCode === null;

function release({ child, pipes }: Program): void {
  child.unref();
  for (const pipe of pipes) pipe.unref();
}

function end({ child }: Program): string {
  const tree = offspring(child.pid ?? 0, { group: false });
  // Its failure is hub's doing.
  child.catch(() => undefined);
  child.kill();
  signalAll(tree, 'SIGTERM');
  return `the program '${basename(child.spawnfile)}'`;
}

export function createLooseEnds(watchWork: (() => Work) | undefined): LooseEnds {
  const actions = new Set<Promise<unknown>>();
  let programs: Program[] = [];
  let work: Work | undefined;
  /** Those that were there before any code of the command's. */
  let hubsListeners: unknown[] = [];
  let isTyingUp = false;

  return {
    seeThrough(action) {
      actions.add(action);
      return action.finally(() => actions.delete(action));
    },
    addProgram(program) {
      programs = [...programs.filter(isRunning), program];
      if (isTyingUp) release(program);
    },
    expectWork() {
      if (work) return;
      work = watchWork?.();
      hubsListeners = process.listeners('exit');
    },
    async tieUp() {
      const cut: string[] = [];
      isTyingUp = true;
      programs.filter(isRunning).forEach(release);
      do {
        await Promise.allSettled(actions);
        // By the loop's next turn, a failure that nothing handles has failed the run.
        cut.push(...(await (work?.finish() ?? new Promise<[]>((done) => setImmediate(done, [])))));
      } while (actions.size > 0);
      const doomed = programs.filter((each) => isRunning(each) && !each.outlivesRun);
      programs = [];
      return [...cut, ...doomed.map(end)];
    },
    callExitListeners() {
      for (const listener of work ? process.listeners('exit') : []) {
        if (hubsListeners.includes(listener)) continue;
        process.off('exit', listener);
        listener.call(process, Number(process.exitCode ?? 0));
      }
    },
  };
}
