/**
 * Shift+Insert pastes in nearly every program and on every keyboard layout, but a terminal then
 * takes the primary selection and not the clipboard. Setting that for all would not do: a GTK
 * field unselects its text on losing it, and the paste would no longer replace that text.
 */
import { setTimeout as delay } from 'node:timers/promises';
import type { Window } from '../../api/wm.ts';
import { HubError } from '../../system/errors.ts';
import { hostsTerminal } from '../../system/processes.ts';
import { withDisplay } from '../../system/x11/connection.ts';
import { focusAndCovered } from '../../system/x11/covered.ts';
import type { Backend } from '../wm/backend.ts';
import { ewmhBackend } from '../wm/ewmh.ts';
import { isLauncher } from '../wm/facade.ts';
import { findBackend } from '../wm/find-backend.ts';
import { pressesOnX11 } from './x11-keys.ts';

/** For terminals whose shells are not their own children: in a sandbox, a helper or a server. */
const TERMINAL_CLASS =
  /term|tty$|rxvt|[ck]onsole|ptyxis|tilix|blackbox|^(st|foot|footclient|code|code-oss|(vs)?codium|cursor)$/i;

/** The user may be typing the next search. The daemon gives a paste 5 seconds in all. */
const LEAVE_MS = 4000;
const LOOK_EVERY_MS = 20;

interface Target {
  window: Window;
  backend: Backend;
}

/** On X11 the launcher may stay open. The window that it covers is known by its X id. */
async function underLauncher(env: NodeJS.ProcessEnv): Promise<Target | undefined> {
  const { covered } = await withDisplay(env, focusAndCovered);
  const backend = ewmhBackend(env);
  const window = (await backend.windows()).find(({ id }) => Number(id) === covered);
  return window && { window, backend };
}

/** On Wayland the launcher has to leave first. */
async function findTarget(backend: Backend, env: NodeJS.ProcessEnv): Promise<Target> {
  for (const deadline = Date.now() + LEAVE_MS; Date.now() < deadline; ) {
    const window = (await backend.windows()).find(({ focused }) => focused);
    if (!window) throw new HubError('failed', 'no other window has the focus');
    if (!isLauncher(window)) return { window, backend };
    const covered = pressesOnX11(env) && (await underLauncher(env));
    if (covered) return covered;
    await delay(LOOK_EVERY_MS);
  }
  throw new HubError('failed', 'the launcher is open');
}

/** Whether the window that gets the paste may take the primary selection. Fails if there is none. */
export async function takesPrimary(env: NodeJS.ProcessEnv): Promise<boolean> {
  const found = await findBackend(env).catch(() => undefined);
  // With no window manager to ask, it may be a terminal, which must not get an old selection.
  if (!found) return true;
  const { window, backend } = await findTarget(found, env);
  if (TERMINAL_CLASS.test(window.class)) return true;
  const pid = await backend.pid(window);
  return !pid || hostsTerminal(pid);
}
