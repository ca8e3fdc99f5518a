/** Notes the timers and handles that a command opens, as Node has no public list of them. */
import { createHook } from 'node:async_hooks';
import timers from 'node:timers';
import timerPromises from 'node:timers/promises';

/** `passive` is what only waits for something to happen: a server, a watcher, a terminal. */
type Kind = 'timer' | 'passive' | 'program' | 'thread' | 'connection';

/** A referenced handle keeps Node's event loop alive. A closed one is not referenced. */
interface Handle {
  ref(): void;
  unref(): void;
  hasRef?(): boolean | undefined;
  fd?: number;
  pid?: number;
}

export interface Resource {
  kind: Kind;
  handle: Handle;
  /** Of a timer that was made by one of the public functions. */
  schedule?: Schedule | undefined;
}

interface Schedule {
  delay: number;
  repeats: boolean;
}

/** By the names that `async_hooks` gives them. All else is a request, which ends by itself. */
const KINDS: Record<string, Kind> = {
  Timeout: 'timer',
  TCPSERVERWRAP: 'passive',
  PIPESERVERWRAP: 'passive',
  UDPWRAP: 'passive',
  FSEVENTWRAP: 'passive',
  STATWATCHER: 'passive',
  TTYWRAP: 'passive',
  MESSAGEPORT: 'passive',
  WORKER: 'thread',
  PROCESSWRAP: 'program',
  TCPWRAP: 'connection',
  PIPEWRAP: 'connection',
};

export interface Resources {
  /** Those that have not been collected, whether or not they are still open. */
  all(): Resource[];
  /** Hears of all that Node begins, by its type, and gets the resources among that. */
  listener?: ((type: string, resource?: Resource) => void) | undefined;
  forget(): void;
}

let scheduling: Schedule | undefined;

/** A timer does not tell its delay, so that is noted on the way in. */
function noteSchedules(owner: object, name: string, read: (args: unknown[]) => Schedule): void {
  const noting = new Proxy(Reflect.get(owner, name) as () => unknown, {
    apply(target, self, args: unknown[]) {
      const schedule = read(args);
      scheduling = schedule;
      try {
        const result: unknown = Reflect.apply(target, self, args);
        // This one makes its timer when it is first read.
        if (owner === timerPromises && schedule.repeats)
          noteSchedules(result as object, 'next', () => schedule);
        return result;
      } finally {
        scheduling = undefined;
      }
    },
  });
  Reflect.set(owner, name, noting);
}

/** Starts noting, for the rest of the process's life. */
export function watchResources(): Resources {
  let noted = new Map<number, Omit<Resource, 'handle'> & { weak: WeakRef<Handle> }>();
  let sweepAt = 1024;
  const resources: Resources = {
    forget: () => noted.clear(),
    all: () =>
      [...noted.values()].flatMap(({ weak, ...rest }) => {
        const handle = weak.deref();
        return handle ? [{ ...rest, handle }] : [];
      }),
  };

  const delayAt = (at: number, repeats: boolean) => (args: unknown[]) => ({
    delay: Number(args[at]) || 0,
    repeats,
  });
  for (const owner of [globalThis, timers, timerPromises]) {
    const at = owner === timerPromises ? 0 : 1;
    noteSchedules(owner, 'setTimeout', delayAt(at, false));
    noteSchedules(owner, 'setInterval', delayAt(at, true));
  }
  noteSchedules(timerPromises.scheduler, 'wait', delayAt(0, false));
  createHook({
    init(id, type, causeId, handle: Handle) {
      if (!Object.hasOwn(KINDS, type)) return resources.listener?.(type);
      // A connection that a server accepted ends with that server.
      const isAccepted = KINDS[type] === 'connection' && noted.get(causeId)?.kind === 'passive';
      const kind = isAccepted ? 'passive' : (KINDS[type] as Kind);
      noted.set(id, { kind, schedule: scheduling, weak: new WeakRef(handle) });
      resources.listener?.(type, { kind, schedule: scheduling, handle });
      if (noted.size < sweepAt) return;
      noted = new Map([...noted].filter(([, { weak }]) => weak.deref()));
      sweepAt = Math.max(1024, 2 * noted.size);
    },
  }).enable();
  return resources;
}

/** How many timers have yet to fire, by Node's count of referenced ones. It leaves them unreferenced. */
export function countPending(list: readonly Resource[]): number {
  const counted = (): number =>
    process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;
  if (list.length === 0) return 0;
  for (const { handle } of list) handle.ref();
  const withThem = counted();
  for (const { handle } of list) handle.unref();
  return withThem - counted();
}
