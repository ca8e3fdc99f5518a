import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { createWindowManager } from '../../../src/desktop/wm/detect.ts';
import { watchWindowManager } from '../../../src/desktop/wm/events.ts';
import { testHome } from '../../support/home.ts';

const window = (id: number, name: string | null, workspace_id: number) => ({
  id,
  title: name,
  app_id: name,
  pid: id === 1 ? 42 : null,
  workspace_id,
  is_focused: id === 1,
});
const workspace = (id: number, output: string, idx: number, name: string | null = null) => ({
  id,
  idx,
  name,
  output,
  is_focused: id === 10,
});

/** A stand-in written from the documentation of niri's IPC. */
async function niri(verdict: object = { Ok: 'Handled' }) {
  const home = testHome();
  // xwayland-satellite's display must not be taken for the window manager.
  const env = { ...home.env, NIRI_SOCKET: home.path('run/niri.sock'), DISPLAY: 'none' };
  const state = {
    Windows: [window(1, 'foot', 10), window(2, null, 20), window(3, 'hub', 10)],
    Workspaces: [
      workspace(12, 'DP-1', 3),
      workspace(20, 'DP-2', 1),
      workspace(10, 'DP-1', 1),
      workspace(11, 'DP-1', 2, 'Notes'),
    ],
  };
  const [actions, streams, asked] = [[], [], []];
  const server = createServer((socket) => {
    const say = (reply: object) => socket.write(`${JSON.stringify(reply)}\n`);
    createInterface(socket).on('line', (line) => {
      const request = JSON.parse(line);
      asked.push(request);
      if (state[request]) return say({ Ok: { [request]: state[request] } });
      say(verdict);
      if (request.Action) return actions.push(request.Action);
      streams.push(say);
      say({ WorkspacesChanged: { workspaces: state.Workspaces } });
    });
  }).listen(env.NIRI_SOCKET);
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { env, wm: createWindowManager(env), state, actions, streams, asked };
}

const moveTo = (window_id: number, Id: number) => ({
  MoveWindowToWorkspace: { window_id, reference: { Id }, focus: false },
});

test('a workspace goes by its name or its number, and elsewhere by its output too', async () => {
  const { wm } = await niri();
  expect(await wm.name()).toBe('niri');
  expect((await wm.workspaces()).map(({ name }) => name)).toEqual(['1', 'Notes', '3', 'DP-2:1']);
  const windows = await wm.windows();
  expect(windows).toEqual([
    { id: '1', title: 'foot', class: 'foot', workspace: '1', focused: true },
    { id: '2', title: '', class: '', workspace: 'DP-2:1', focused: false },
  ]);
  expect(await Promise.all(windows.map(wm.pid))).toEqual([42, undefined]);
});

test('acts by id, and makes a workspace by naming the empty one', async () => {
  const { wm, actions } = await niri();
  const [foot] = await wm.windows();
  await wm.move(foot, 'notes');
  await wm.focusWorkspace('DP-2:1');
  await wm.focusWorkspace('"a"\\');
  await wm.focusDirection('up');
  await wm.close(foot);
  expect(actions).toEqual([
    moveTo(1, 11),
    { FocusWorkspace: { reference: { Id: 20 } } },
    { SetWorkspaceName: { name: '"a"\\', workspace: { Id: 12 } } },
    { FocusWorkspace: { reference: { Id: 12 } } },
    { FocusWindowOrMonitorUp: {} },
    { CloseWindow: { id: 1 } },
  ]);
});

test('a hidden window is on no workspace, and comes to the focused one', async () => {
  const { wm, state, actions } = await niri();
  await wm.hide((await wm.windows())[0]);
  state.Workspaces[0].name = 'hub-hidden';
  state.Windows[0].workspace_id = 12;
  const [foot] = await wm.windows();
  expect(foot.workspace).toBeUndefined();
  await wm.focus(foot);
  expect(actions).toEqual([
    { SetWorkspaceName: { name: 'hub-hidden', workspace: { Id: 12 } } },
    moveTo(1, 12),
    moveTo(1, 10),
    { FocusWindow: { id: 1 } },
  ]);
});

test('passes on a refusal', async () => {
  const { wm } = await niri({ Err: 'error parsing request' });
  await expect(wm.focusDirection('left')).rejects.toThrow(/^niri refused .*: error parsing/);
});

test('reports events', async () => {
  const { env, state, streams, asked } = await niri();
  const events = [];
  onTestFinished(watchWindowManager(env, (event) => events.push(event)));
  await expect.poll(() => asked).toContain('Windows');
  state.Windows.push(window(4, 'mpv', 10));
  streams[0]({ WindowOpenedOrChanged: { window: state.Windows[3] } });
  await expect.poll(() => events).toMatchObject([{ type: 'window-open', window: { id: '4' } }]);
});
