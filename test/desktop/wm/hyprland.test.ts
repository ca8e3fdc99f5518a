import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { createWindowManager } from '../../../src/desktop/wm/detect.ts';
import { watchWindowManager } from '../../../src/desktop/wm/events.ts';
import { testHome } from '../../support/home.ts';

const client = (address: string, name: string, workspace: string) => ({
  address,
  mapped: true,
  title: name,
  class: name,
  pid: 42,
  workspace: { name: workspace },
});

/** A stand-in written from Hyprland's documentation, since the real one needs a GPU. */
async function hyprland(status: string, verdict = 'ok') {
  const home = testHome({ HYPRLAND_INSTANCE_SIGNATURE: 'sig' });
  const folder = home.path('run/hypr/sig');
  mkdirSync(folder, { recursive: true });
  const clients = [
    client('0xa', 'kitty', '1'),
    client('0xb', 'pad', 'special:hub'),
    client('0xc', 'hub', '1'),
  ];
  const state = {
    clients,
    activewindow: clients[0],
    activeworkspace: { name: '1' },
    workspaces: [{ name: '1' }, { name: 'special:hub' }],
  };
  const dispatched = [];
  const listeners = [];
  let answered = 0;

  const answer = (request: string) => {
    answered++;
    if (request === 'j/status') return status;
    if (request.startsWith('j/')) return JSON.stringify(state[request.slice(2)]);
    dispatched.push(request.replace('/dispatch ', ''));
    return verdict;
  };
  const servers = [
    createServer((socket) =>
      socket.once('data', (data) => socket.end(answer(String(data)))),
    ).listen(`${folder}/.socket.sock`),
    createServer((socket) => listeners.push(socket)).listen(`${folder}/.socket2.sock`),
  ];
  await Promise.all(servers.map((server) => once(server, 'listening')));
  onTestFinished(() => void servers.map((server) => server.close()));
  return {
    env: home.env,
    wm: createWindowManager(home.env),
    clients,
    state,
    dispatched,
    listeners,
    answered: () => answered,
  };
}

async function exercise(status: string) {
  const { wm, dispatched } = await hyprland(status);
  const [kitty, pad] = await wm.windows();
  await wm.hide(kitty);
  await wm.focus(pad);
  await wm.move(kitty, '"}) x, y');
  await wm.focusWorkspace('previous');
  await wm.focusDirection('up');
  await wm.close(kitty);
  return dispatched;
}

test('lists windows and workspaces, without the launcher and the special ones', async () => {
  const { wm } = await hyprland('unknown request');
  expect(await wm.name()).toBe('hyprland');
  expect(await wm.windows()).toEqual([
    { id: '0xa', title: 'kitty', class: 'kitty', workspace: '1', focused: true },
    { id: '0xb', title: 'pad', class: 'pad', workspace: undefined, focused: false },
  ]);
  expect(await wm.workspaces()).toEqual([{ name: '1', focused: true }]);
});

test.each(['unknown request', '{"configProvider": "hyprlang"}'])(
  'speaks the legacy syntax after %s',
  async (status) => {
    expect(await exercise(status)).toEqual([
      'movetoworkspacesilent special:hub,address:0xa',
      'movetoworkspacesilent 1,address:0xb',
      'focuswindow address:0xb',
      'movetoworkspacesilent name:"}) x, y,address:0xa',
      'workspace name:previous',
      'movefocus u',
      'closewindow address:0xa',
    ]);
  },
);

test('speaks Lua to a Lua config', async () => {
  expect(await exercise('{"configProvider": "lua"}')).toEqual([
    'hl.dsp.window.move({ workspace = "special:hub", follow = false, window = "address:0xa" })',
    'hl.dsp.window.move({ workspace = "1", follow = false, window = "address:0xb" })',
    'hl.dsp.focus({ window = "address:0xb" })',
    'hl.dsp.window.move({ workspace = "name:\\"}) x, y", follow = false, window = "address:0xa" })',
    'hl.dsp.focus({ workspace = "name:previous" })',
    'hl.dsp.focus({ direction = "u" })',
    'hl.dsp.window.close({ window = "address:0xa" })',
  ]);
});

test.each([
  [{ id: 2, name: 'web' }, '2'],
  [{ id: -1337, name: 'web' }, 'name:web'],
  [{ address: '2', id: 2, type: 'numbered', name: 'web' }, '2'],
  [{ address: 'browser', type: 'named', name: 'web' }, 'name:browser'],
])('the workspace %j is reached as %s', async (workspace, selector) => {
  const { wm, state, dispatched } = await hyprland('');
  state.workspaces.push(workspace);
  await wm.focusWorkspace('web');
  await wm.move((await wm.windows())[0], 'web');
  expect(dispatched).toEqual([
    `workspace ${selector}`,
    `movetoworkspacesilent ${selector},address:0xa`,
  ]);
});

test('passes on a refusal', async () => {
  const { wm } = await hyprland('', 'Invalid dispatcher');
  await expect(wm.focusDirection('left')).rejects.toThrow(
    "Hyprland refused 'movefocus l': Invalid dispatcher",
  );
});

test('reports events, and connects again after losing the connection', async () => {
  const { env, clients, listeners, answered } = await hyprland('');
  const events = [];
  onTestFinished(watchWindowManager(env, (event) => events.push(event)));
  await expect.poll(answered).toBe(4);
  listeners[0].end();
  await expect.poll(answered).toBe(8);
  clients.push(client('0xd', 'mpv', '1'));
  listeners[1].write('openwindow>>d,1,mpv,mpv\n');
  await expect
    .poll(() => events)
    .toMatchObject([{ type: 'window-open', window: { class: 'mpv' } }]);
});
