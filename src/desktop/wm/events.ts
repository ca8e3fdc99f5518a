import type { Window, WindowManager, WmEvent } from '../../api/wm.ts';
import type { Backend } from './backend.ts';
import { facade } from './facade.ts';
import { findBackend } from './find-backend.ts';

interface Snapshot {
  windows: Window[];
  workspace: string | undefined;
  /** The window focused last. It stays while only the launcher, or nothing, has the focus. */
  focus: Window | undefined;
}

/** Covers a window manager that restarts, or that comes up just after hub does. */
const RETRY_MS = [100, 400, 1500, 5000, 15_000, 60_000];

async function snapshot(
  wm: Pick<WindowManager, 'windows' | 'workspaces'>,
  before: Snapshot | undefined,
): Promise<Snapshot> {
  const [windows, workspaces] = await Promise.all([wm.windows(), wm.workspaces()]);
  return {
    windows,
    workspace: workspaces.find(({ focused }) => focused)?.name,
    focus: windows.find(({ focused }) => focused) ?? before?.focus,
  };
}

function eventsBetween(before: Snapshot, after: Snapshot): WmEvent[] {
  const onlyIn = (one: Snapshot, other: Snapshot): Window[] => {
    const ids = new Set(other.windows.map(({ id }) => id));
    return one.windows.filter(({ id }) => !ids.has(id));
  };
  const events: WmEvent[] = [];
  for (const window of onlyIn(before, after)) events.push({ type: 'window-close', window });
  for (const window of onlyIn(after, before)) events.push({ type: 'window-open', window });
  if (after.workspace !== undefined && after.workspace !== before.workspace) {
    events.push({ type: 'workspace-focus', workspace: after.workspace });
  }
  if (after.focus && after.focus.id !== before.focus?.id) {
    events.push({ type: 'window-focus', window: after.focus });
  }
  return events;
}

/** Reports events until the connection is lost or `signal` aborts. Says if it ever worked. */
function follow(
  backend: Backend,
  listener: (event: WmEvent) => void,
  signal: AbortSignal,
): Promise<boolean> {
  const wm = facade(async () => backend);
  const ended = new AbortController();
  const end = (): void => ended.abort();
  let last: Snapshot | undefined;
  let queue = Promise.resolve();
  let queued = false;

  async function compare(): Promise<void> {
    queued = false;
    const before = last;
    last = await snapshot(wm, before);
    if (before && !ended.signal.aborted)
      for (const event of eventsBetween(before, last)) listener(event);
  }
  function changed(): void {
    if (queued) return;
    queued = true;
    queue = queue.then(compare).catch(end);
  }

  return new Promise((resolve) => {
    signal.addEventListener('abort', end, { signal: ended.signal });
    ended.signal.addEventListener('abort', () => resolve(last !== undefined));
    if (signal.aborted || !backend.subscribe) end();
    else backend.subscribe({ changed, lost: end }, ended.signal);
  });
}

/**
 * A back end only says that something changed. Comparing the desktop with what it was gives the
 * same events under every window manager. Without one there are no events, and no error. Returns
 * what stops it.
 */
export function watchWindowManager(
  env: NodeJS.ProcessEnv,
  listener: (event: WmEvent) => void,
): () => void {
  const stopped = new AbortController();
  let retry: NodeJS.Timeout | undefined;

  async function attempt(failures: number): Promise<void> {
    const worked = await findBackend(env).then(
      (backend) => follow(backend, listener, stopped.signal),
      () => false,
    );
    const delay = RETRY_MS[worked ? 0 : failures];
    if (stopped.signal.aborted || delay === undefined) return;
    retry = setTimeout(attempt, delay, worked ? 0 : failures + 1).unref();
  }
  void attempt(0);

  return () => {
    stopped.abort();
    clearTimeout(retry);
  };
}
