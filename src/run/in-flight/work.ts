/**
 * Finishes the work that a command began and did not await. Node's own event loop decides when
 * that is done: whatever ends with the run is unreferenced, and hub waits for the loop to empty.
 */

import { HubError } from '../../system/errors.ts';
import { offspring, signalProcess } from '../../system/processes.ts';
import { watchRequests } from './requests.ts';
import { countPending, type Resource, watchResources } from './resources.ts';
import { watchThreads } from './threads.ts';

/** For a request, a program or a busy thread. */
const OTHERS_MS = 10_000;
/** For any other open connection, or a thread that is not at work. */
const SILENCE_MS = 2000;
/** For all work, as a chain of file operations may have no end. */
const ALL_MS = 30_000;
/** A longer timer is taken for a guard that was never meant to fire. */
const SHORT_TIMER_MS = 5000;
const LOOK_EVERY_MS = 100;
/** More processor time between two looks is work that Node does not list, as zlib's. */
const WORK_MICROS = 10_000;

/** As `process.getActiveResourcesInfo` names them. These cannot be unreferenced. */
const NETWORK_REQUEST = /^(Connect|Simple|Write|Shutdown|Get(Addr|Name)Info)/;
const MERE_CALLBACK = /^(Immediate|PROMISE|TickObject|Microtask)$/;
const FILE_REQUEST = /^(FSReq|CloseReq)/;

export interface Work {
  /** Gives what was cut off, as phrases. Only the caller's `hold` may keep the loop alive. */
  finish(): Promise<string[]>;
  /** Whether nothing is left that could act later. If something is, the process must exit. */
  isOver(): boolean;
}

/** What keeps the process alive while a run is going on. */
export interface Hold {
  ref(): void;
  unref(): void;
}

function isHeld({ handle }: Resource): boolean {
  // stdout and stderr are always open, and hub writes them at once.
  return handle.hasRef?.() === true && handle.fd !== 1 && handle.fd !== 2;
}

/** It leads a process group of its own, so it is meant to outlive the run. */
function isDetached({ kind, handle: { pid } }: Resource): boolean {
  return kind === 'program' && pid !== undefined && pid > 0 && signalProcess(-pid, 0);
}

function cutTimers(released: Resource[]): string[] {
  const short = released.filter(({ schedule }) => schedule && schedule.delay < SHORT_TIMER_MS);
  const once = short.filter(({ schedule }) => !schedule?.repeats);
  const count = countPending(once) + short.length - once.length;
  for (const { handle } of once) clearTimeout(handle as NodeJS.Timeout);
  return count === 0 ? [] : [count === 1 ? 'a timer' : `${count} timers`];
}

export function watchWork(hold: Hold): Work {
  const resources = watchResources();
  const isRequesting = watchRequests();
  const hasThreadWorked = watchThreads();
  const held = (kind: Resource['kind']): Resource[] =>
    resources.all().filter((resource) => resource.kind === kind && isHeld(resource));

  const finish = (resolve: (cut: string[]) => void, reject: (error: Error) => void): void => {
    const startedAt = Date.now();
    const released: Resource[] = [];
    const cut = new Set<string>();
    /** When any code last ran, and when it last asked anything of the system. */
    let [activeAt, askedAt] = [startedAt, startedAt];
    /** When a thread, or anything that could send it a message, was last seen at work. */
    let workedAt = startedAt;
    let cpu = process.cpuUsage();

    const release = (resource: Resource): void => {
      if (resource.kind === 'passive' || isDetached(resource)) resource.handle.unref();
      if (resource.kind !== 'timer' || !isHeld(resource)) return;
      resource.handle.unref();
      // Left to go on, an interval could begin new work for as long as there is old.
      if (resource.schedule?.repeats) clearInterval(resource.handle as NodeJS.Timeout);
      released.push(resource);
    };
    const letGo = (kind: Resource['kind'], phrase: string): boolean => {
      const open = held(kind);
      for (const { handle } of open) handle.unref();
      if (open.length > 0 && phrase) cut.add(phrase);
      return open.length > 0;
    };
    const end = (error?: Error): void => {
      clearInterval(looking);
      process.off('beforeExit', onEmpty);
      resources.listener = undefined;
      hold.ref();
      if (error) reject(error);
      else resolve([...cutTimers(released), ...cut]);
    };
    const onEmpty = (): void => {
      if (process.listenerCount('beforeExit') === 1) return end();
      // The command's own listeners have had their turn, and may have begun work.
      process.removeAllListeners('beforeExit').on('beforeExit', onEmpty);
      setImmediate(() => undefined);
    };
    const giveUpOn = (phrase: string): void => {
      cut.add(phrase);
      end();
    };
    const lookAtThreads = (now: number, isWaiting: boolean): void => {
      const { user, system } = process.cpuUsage(cpu);
      cpu = process.cpuUsage();
      const isBusy = isWaiting || user + system > WORK_MICROS || isRequesting();
      if (hasThreadWorked() || isBusy || held('program').length > 0) workedAt = now;
      if (now - workedAt <= SILENCE_MS) return;
      // A thread's own programs are known only to the system.
      if (offspring(process.pid, { group: false, detached: false }).length > 0) workedAt = now;
      else letGo('thread', 'an idle Worker');
    };
    const look = (): void => {
      const now = Date.now();
      const active = process.getActiveResourcesInfo();
      const has = (kind: RegExp): boolean => active.some((name) => kind.test(name));
      if (now - startedAt > ALL_MS) return end(unfinishedError());
      if (held('thread').length > 0) lookAtThreads(now, has(FILE_REQUEST) || has(NETWORK_REQUEST));
      if (now - startedAt > OTHERS_MS) {
        const late = `after ${OTHERS_MS / 1000} s`;
        letGo('thread', `a Worker, ${late}`);
        const hadProgram = letGo('program', `the wait for a program, ${late}`);
        letGo('connection', hadProgram ? '' : `a request, ${late}`);
        if (has(NETWORK_REQUEST) && !has(FILE_REQUEST)) return giveUpOn(`a request, ${late}`);
      } else if (isRequesting() || held('program').length + held('thread').length > 0) return;
      if (now - activeAt > SILENCE_MS) {
        letGo('connection', `a connection that was silent for ${SILENCE_MS / 1000} s`);
      } else if (now - askedAt > SILENCE_MS && has(/^Immediate$/) && !has(FILE_REQUEST)) {
        giveUpOn('a loop of setImmediate');
      }
    };

    const looking = setInterval(look, LOOK_EVERY_MS).unref();
    for (const resource of resources.all()) release(resource);
    resources.listener = (type, resource) => {
      activeAt = Date.now();
      if (!MERE_CALLBACK.test(type)) askedAt = activeAt;
      // It is not whole until its constructor has returned.
      if (resource) queueMicrotask(() => release(resource));
    };
    process.on('beforeExit', onEmpty);
    // Node tells of an empty loop only after a turn, and this may follow its last telling.
    setImmediate(() => hold.unref());
  };

  return {
    finish: () => new Promise(finish),
    isOver() {
      const all = resources.all();
      resources.forget();
      const others = all.filter(({ kind }) => kind !== 'timer');
      for (const { handle } of others) handle.ref();
      return !others.some(isHeld) && countPending(all.filter(({ kind }) => kind === 'timer')) === 0;
    },
  };
}

function unfinishedError(): HubError {
  return new HubError('failed', `work that was not awaited went on for ${ALL_MS / 1000} s`, {
    hint: 'Await it in `run`, where it may take as long as it needs.',
  });
}
