import type { WindowManager } from 'hub';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createWindowManager } from '../../../src/desktop/wm/detect.ts';
import { watchWindowManager } from '../../../src/desktop/wm/events.ts';
import { glanceAtFocus } from '../../../src/desktop/wm/glance.ts';
import { describeWith } from '../../support/needs.ts';
import {
  type ManagedDesktop,
  startWindowManager,
  WINDOW_MANAGERS,
} from '../../support/window-managers.ts';

const AWKWARD_NAMES = [
  'a"; kill; "b',
  `it's, [x] $mod $$ \\" \\\\ \\n`,
  '"]]) awesome.quit() --',
  'número 日本 🙂',
  'next week',
];

for (const [name, programs] of Object.entries(WINDOW_MANAGERS)) {
  describeWith(programs, `ctx.wm under ${name}`, () => {
    let desktop: ManagedDesktop;
    let wm: WindowManager;
    const current = async () => (await wm.workspaces()).find(({ focused }) => focused).name;
    const state = async ({ id }) => (await wm.windows()).find((window) => window.id === id);

    beforeAll(async () => {
      const tiling = 'workspace_auto_back_and_forth yes\nfocus_wrapping no\nset $mod Mod4';
      desktop = await startWindowManager(name, ['i3', 'sway'].includes(name) ? tiling : '');
      wm = desktop.wm;
    });
    afterEach(async () => {
      for (const window of await wm.windows()) await wm.close(window);
      await expect.poll(wm.windows).toEqual([]);
    });
    afterAll(() => desktop.stop());

    test('is detected', async () => {
      const expected = name === 'openbox' ? 'ewmh' : name;
      expect(await wm.name()).toBe(expected);
      const stale = { ...desktop.wmEnv, I3SOCK: '/gone', HYPRLAND_INSTANCE_SIGNATURE: 'gone' };
      expect(await createWindowManager(stale).name()).toBe(expected);
    });

    test('lists a window with its title, class and process', async () => {
      const title = `"quoted"; kill, $(x) ]] \\ 日本`;
      const run = ['sh', '-c', 'printf "\\033]2;%s\\a" "$0"; cat', title];
      const { pid, ...window } = await desktop.openWindow('Notes', { run });
      await expect
        .poll(() => wm.windows({ class: 'notes' }))
        .toMatchObject([{ title, class: 'Notes', workspace: await current(), focused: true }]);
      expect(await wm.windows({ class: 'note' })).toEqual([]);
      expect(await wm.pid(window)).toBe(pid);
    });

    test("with no daemon, orders a workspace's windows by last use", async () => {
      const own = { HOME: desktop.dir, XDG_RUNTIME_DIR: desktop.dir };
      const alone = createWindowManager({ ...desktop.wmEnv, ...own });
      const [first, second] = [await desktop.openWindow('a'), await desktop.openWindow('b')];
      await desktop.openWindow('c');
      for (const window of [first, second]) {
        await wm.focus(window);
        await expect.poll(() => state(window)).toMatchObject({ focused: true });
      }
      const classes = async () => (await alone.recentWindows()).map((window) => window.class);
      await expect.poll(classes).toEqual(['b', 'a', 'c']);
    });

    test('moves a window without following it, then goes to it', async () => {
      const [home, window] = [await current(), await desktop.openWindow('mover')];
      await wm.move(window, 'elsewhere');
      expect(await state(window)).toMatchObject({ workspace: 'elsewhere' });
      expect(await current()).toBe(home);
      await wm.focus(window);
      expect(await current()).toBe('elsewhere');
      await expect.poll(() => state(window)).toMatchObject({ focused: true });
    });

    test('hides a window and brings it back elsewhere, however often each is asked', async () => {
      const window = await desktop.openWindow('pad');
      await Promise.all([wm.hide(window), wm.hide(window)]);
      await expect
        .poll(() => state(window))
        .toMatchObject({ workspace: undefined, focused: false });
      await wm.focusWorkspace('there');
      await Promise.all([wm.focus(window), wm.focus(window)]);
      await expect.poll(() => state(window)).toMatchObject({ workspace: 'there', focused: true });

      await wm.focusWorkspace('here');
      await wm.move(window);
      await wm.focus(window);
      await expect.poll(() => state(window)).toMatchObject({ workspace: 'here', focused: true });

      await wm.hide(window);
      await wm.move(window, 'there');
      await expect.poll(() => state(window)).toMatchObject({ workspace: 'there' });
      expect(await current()).toBe('here');
    });

    test('stays on the focused workspace, and finds one behind its number', async () => {
      await wm.focusWorkspace('7:mail');
      await wm.focusWorkspace('7:mail');
      await wm.focusWorkspace('mail');
      expect(await current()).toBe('7:mail');
    });

    test('takes any workspace name as text', async () => {
      const window = await desktop.openWindow('bystander');
      for (const workspace of AWKWARD_NAMES) {
        await wm.move(window, workspace);
        expect(await state(window)).toMatchObject({ workspace });
        await wm.focusWorkspace(workspace);
        expect(await current()).toBe(workspace);
        expect(await glanceAtFocus(desktop.wmEnv)).toBe(workspace);
      }
      await expect(wm.focusWorkspace('a\nkill')).rejects.toThrow('one line');
      const reserved = wm.focusWorkspace('next').then(current, (error) => error.message);
      expect(await reserved).toBe(
        name === 'sway' ? "sway cannot have a workspace named 'next'" : 'next',
      );
    });

    test('moves the focus by direction, and stops at the edge', async () => {
      const first = await desktop.openWindow('first');
      const second = await desktop.openWindow('second', { x: 600 });
      // awesome tiles the newest window on the left.
      const [left, right] = name === 'awesome' ? [second, first] : [first, second];
      await wm.focus(right);
      for (const [direction, window] of [
        ['left', left],
        ['left', left],
        ['right', right],
      ]) {
        await wm.focusDirection(direction);
        await expect.poll(() => state(window)).toMatchObject({ focused: true });
      }
    });

    test('says when a window has closed', async () => {
      const window = await desktop.openWindow('brief');
      await wm.close(window);
      await expect.poll(wm.windows).toEqual([]);
      await expect(wm.focus(window)).rejects.toThrow("the window 'brief' is no longer open");
    });

    test('reports events', async () => {
      const events = [];
      const listener = (event) =>
        events.push(`${event.type} ${event.window?.class ?? event.workspace}`);
      onTestFinished(watchWindowManager(desktop.wmEnv, listener));
      let turn = 0;
      await expect
        .poll(() => wm.focusWorkspace(`turn${turn++ % 2}`).then(() => events[0]), { interval: 100 })
        .toMatch(/^workspace-focus turn/);

      const window = await desktop.openWindow('seen');
      await expect.poll(() => events).toContain('window-focus seen');
      await wm.close(window);
      await expect
        .poll(() => events.filter((event) => event.startsWith('window')))
        .toEqual(['window-open seen', 'window-focus seen', 'window-close seen']);
    });
  });
}
