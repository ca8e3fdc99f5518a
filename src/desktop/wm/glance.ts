import type { Backend } from './backend.ts';
import { findBackend } from './find-backend.ts';

/** A stalled window manager must not hold up a key press for long. */
const PATIENCE_MS = 1000;

const found = new WeakMap<NodeJS.ProcessEnv, Backend>();

async function focusedName(env: NodeJS.ProcessEnv): Promise<string | undefined> {
  const wm = found.get(env) ?? (await findBackend(env));
  // Only a back end that answers is kept, so a new window manager is noticed.
  found.delete(env);
  const name = (await wm.glance?.()) ?? (await wm.workspaces()).find((it) => it.focused)?.name;
  found.set(env, wm);
  return name;
}

/** The focused workspace's name, as cheaply as a long-lived process can ask again and again. */
export function glanceAtFocus(env: NodeJS.ProcessEnv): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const deadline = setTimeout(resolve, PATIENCE_MS, undefined);
    focusedName(env)
      .then(resolve, reject)
      .finally(() => clearTimeout(deadline));
  });
}
