import type { Window, WindowManager } from '../../api/wm.ts';
import { HubError } from '../../system/errors.ts';
import type { Backend } from './backend.ts';

const DIRECTIONS = ['left', 'right', 'up', 'down'];
const MAX_NAME_CHARS = 500;

/** i3 and sway order workspaces by a number in front of the name: `2:notes` is `notes`. */
export function withoutNumber(workspace: string): string {
  return workspace.replace(/^\d+: *(?=.)/, '');
}

export function hasClass(window: Window, name: string): boolean {
  return [window.class, window.instance].some((own) => own?.toLowerCase() === name.toLowerCase());
}

/** macOS names a window after its application's bundle, which is Electron's own. */
export function isLauncher(window: Window): boolean {
  return hasClass(window, 'hub') || (window.class === 'Electron' && window.title === 'hub');
}

/** Finds a workspace by name, by default the focused one. It need not exist yet. */
async function locate(wm: Backend, name?: string): Promise<{ name: string; focused: boolean }> {
  if (name !== undefined && (!/^\P{Cc}+$/u.test(name) || name.length > MAX_NAME_CHARS)) {
    const message = `a workspace's name must be one line of 1 to ${MAX_NAME_CHARS} characters`;
    throw new HubError('usage', message);
  }
  const open = await wm.workspaces();
  const found =
    open.find((it) => it.focused && (name ?? it.name) === it.name) ??
    open.find((it) => it.name === name) ??
    open.find((it) => withoutNumber(it.name) === name);
  if (found) return found;
  if (name === undefined) throw new HubError('failed', 'no workspace has the focus');
  return { name, focused: false };
}

/** `ctx.wm`: what all back ends share. */
export function facade(
  backend: () => Promise<Backend>,
): Omit<WindowManager, 'inTurn' | 'recentWindows'> {
  /** Looks the window up again: it may have moved or closed, and its id goes into a command. */
  async function on<Result>(
    { id, title }: Window,
    act: (wm: Backend, window: Window) => Result,
  ): Promise<Awaited<Result>> {
    const wm = await backend();
    const window = (await wm.windows()).find((open) => open.id === id);
    if (!window) throw new HubError('failed', `the window '${title}' is no longer open`);
    return await act(wm, window);
  }

  return {
    name: () =>
      backend().then(
        (wm) => wm.name,
        () => undefined,
      ),
    async windows({ class: wanted } = {}) {
      return (await (await backend()).windows()).filter(
        (window) => !isLauncher(window) && (wanted === undefined || hasClass(window, wanted)),
      );
    },
    workspaces: async () => (await backend()).workspaces(),
    focus: (given) => on(given, (wm, window) => wm.focus(window)),
    move: (given, workspace) =>
      on(given, async (wm, window) => {
        const { name } = await locate(wm, workspace);
        if (name !== window.workspace) await wm.move(window, name);
      }),
    hide: (given) =>
      on(given, async (wm, window) => {
        if (window.workspace !== undefined || window.focused) await wm.hide(window);
      }),
    close: (given) => on(given, (wm, window) => wm.close(window)),
    pid: (given) => on(given, (wm, window) => wm.pid(window)),
    async focusWorkspace(workspace) {
      const wm = await backend();
      const { name, focused } = await locate(wm, workspace);
      // Many configs make going to the focused workspace return to the one before.
      if (!focused) await wm.focusWorkspace(name);
    },
    async focusDirection(direction) {
      if (!DIRECTIONS.includes(direction)) {
        throw new HubError('usage', `'${direction}' is not one of ${DIRECTIONS.join(', ')}`);
      }
      await (await backend()).focusDirection(direction);
    },
  };
}
