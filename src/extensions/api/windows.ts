/** Raycast's desktops and Vicinae's workspaces are both the window manager's workspaces. */
import type { Window } from '../../api/wm.ts';
import { HubError } from '../../system/errors.ts';
import type { Session } from '../session.ts';
import type { Fields } from '../values.ts';
import { type Application, applicationOf } from './applications.ts';
import { rejecting, unsupported } from './unsupported.ts';

/** Reading a measure fails by name, while a window can still be copied, logged and listed. */
function unknownShape(name: string, measures: string): object {
  const get = (): never => {
    throw unsupported(`WindowManagement's ${name}`, 'measuring and placing windows');
  };
  const shape = {};
  for (const key of measures.split(' ')) Object.defineProperty(shape, key, { get });
  return shape;
}

export function windowsApi(session: Session): Fields {
  const { wm } = session.host.ctx;

  const focusWindow = async ({ id }: Fields): Promise<boolean> => {
    session.leave();
    const window = (await wm.windows()).find((each) => each.id === id);
    if (window) await wm.focus(window);
    return window !== undefined;
  };
  const describe = ({ id, title, class: name, workspace, focused }: Window): Fields => ({
    id,
    title,
    active: focused,
    application: applicationOf(name),
    desktopId: workspace,
    workspaceId: workspace,
    bounds: unknownShape('bounds', 'position size x y width height'),
    positionable: false,
    resizable: false,
    fullScreenSettable: false,
    focus: () => session.seeThrough(focusWindow({ id })),
  });
  const getWindows = async ({ workspaceId }: Fields = {}): Promise<Fields[]> =>
    (await wm.windows())
      .filter(({ workspace }) => !workspaceId || workspace === workspaceId)
      .map(describe);
  const getWorkspaces = async (): Promise<Fields[]> =>
    (await wm.workspaces()).map(({ name, focused }) => ({
      id: name,
      name,
      active: focused,
      type: 'User',
      size: unknownShape('size', 'width height'),
    }));
  const activeOf = (all: Fields[], what: string): Fields => {
    const found = all.find(({ active }) => active);
    if (found) return found;
    throw new HubError('failed', `no ${what} is active`);
  };
  const getActiveWorkspace = async (): Promise<Fields> =>
    activeOf(await getWorkspaces(), 'workspace');
  const getVisibleWindows = async (): Promise<Fields[]> =>
    getWindows({ workspaceId: (await getActiveWorkspace()).id });

  return {
    WindowManagement: {
      DesktopType: { User: 'User', FullScreen: 'FullScreen' },
      getWindows,
      getWorkspaces,
      getActiveWorkspace,
      getDesktops: getWorkspaces,
      getActiveWindow: async () => activeOf(await getWindows(), 'window'),
      getWindowsOnActiveDesktop: getVisibleWindows,
      getWindowsOnActiveWorkspace: getVisibleWindows,
      focusWindow: (window: Fields) => session.seeThrough(focusWindow(window)),
      setWindowBounds: rejecting('WindowManagement.setWindowBounds'),
      getScreens: rejecting('WindowManagement.getScreens'),
    },
    // While the launcher has the focus, nothing says who had it. This mostly titles "Paste to …".
    async getFrontmostApplication(): Promise<Application> {
      const windows = (await wm.name()) ? await wm.windows() : [];
      const name = windows.find(({ focused }) => focused)?.class;
      return name ? applicationOf(name) : { id: '', name: 'Active Window', bundleId: '', path: '' };
    },
  };
}
