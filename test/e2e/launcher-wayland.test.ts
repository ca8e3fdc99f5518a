import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createClipboard } from '../../src/desktop/clipboard.ts';
import { ELECTRON } from '../support/desktop.ts';
import { describeWith } from '../support/needs.ts';
import { commands } from '../support/processes.ts';
import { SWAY, type SwaySession, startSwaySession } from '../support/sway-session.ts';

const WATCHER = 'org.kde.StatusNotifierWatcher';
const TEXT = 'Ünï 日本語 👩🏽‍🚀';
const WAYBAR = JSON.stringify({ 'modules-right': ['tray'] });

describeWith([...SWAY, 'waybar', 'gdbus', 'wl-copy', ELECTRON], 'the launcher under sway', () => {
  let sway: SwaySession;
  let started: { stdout: string; stderr: string };

  const windowOf = async (id: string) => (await sway.windows()).find(({ app_id }) => app_id === id);
  const doctor = async (check: string) =>
    JSON.parse((await sway.home.hub(['doctor', '--json'])).stdout).filter(
      (finding) => finding.check === check,
    );
  const hotkey = () => sway.wtype('-M', 'logo', 'x', '-m', 'logo');

  async function open() {
    await hotkey();
    await expect.poll(sway.focused).toBe('hub');
  }

  /** Runs a command from the open launcher, and waits for the launcher to go. */
  async function jot(word: string) {
    await sway.wtype(`jot ${word}`, '-k', 'Return');
    await expect.poll(() => sway.home.read('notes')).toContain(`${word}\n`);
    await expect.poll(() => windowOf('hub')).toBeUndefined();
  }

  beforeAll(async () => {
    sway = await startSwaySession({ outputs: 2 });
    const run = `args: { word: z.string() }, run: ({ word }) => note('notes', word)`;
    const tardy = `async run(_, ctx) {
      note('begun', '');
      while (!fs.existsSync(process.env.HOME + '/go')) await new Promise((go) => setTimeout(go, 10));
      await ctx.clipboard.paste('PASTED');
    }`;
    sway.home.command('jot.ts', commands({ jot: run, tardy }));
    sway.home.config(`[snippets]\ngreeting = "${TEXT}"`);
    await sway.swaymsg('focus output HEADLESS-1');
    await sway.terminal('behind');
    started = await sway.home.hub(['start']);
  });
  afterAll(() => sway?.stop());

  test('hub start names the quick binding, and no key that it does not hold', () => {
    expect(started).toMatchObject({
      stdout:
        "hub is running. To open it on Wayland, bind Super+X to 'hub-send toggle' in sway's config ('hub keys --for sway' prints the lines).",
      stderr: '',
    });
  });

  test('hub start does not ask for a binding that the config has', async () => {
    const file = sway.home.write('.config/sway/hub.conf', 'bindsym Mod4+x exec hub-send toggle');
    const { stdout } = await sway.home.hub(['start']);
    rmSync(file);
    expect(stdout).toBe("hub is running. Press the key that you bound to 'hub-send toggle'.");
  });

  test('the binding floats a window that takes keys, and the focus returns', async () => {
    for (const word of ['first', 'second']) {
      await open();
      await expect
        .poll(() => windowOf('hub'))
        .toMatchObject({
          type: 'floating_con',
          output: 'HEADLESS-1',
          window_rect: { width: 760, height: 470 },
        });
      await jot(word);
      await expect.poll(sway.focused).toBe('behind');
    }
    await open();
    await hotkey();
    await expect.poll(sway.focused).toBe('behind');
    await sway.wtype('end', '-k', 'Return');
    await expect.poll(() => sway.home.read('behind')).toBe('end\n');
  });

  test('Enter pastes a snippet, also with the next search straight behind it', async () => {
    const reader = ['sh', '-c', 'stty -icanon; cat > "$0"', sway.home.path('pasted')];
    const terminal = sway.start('env', ['LANG=C.UTF-8', 'foot', '--app-id=scratch', ...reader]);
    await expect.poll(sway.focused).toBe('scratch');
    await open();
    await sway.wtype('greeting', '-k', 'Return');
    await expect.poll(() => sway.home.read('pasted')).toBe(TEXT);
    await open();
    const primary = createClipboard(sway.home.env, 'primary');
    await primary.write('before');
    await sway.wtype('greeting', '-k', 'Return');
    // For a terminal this is set just before the keys are pressed.
    await expect.poll(primary.read, { interval: 1 }).toBe(TEXT);
    await hotkey();
    await expect.poll(() => sway.home.read('pasted')).toBe(TEXT + TEXT);
    await expect.poll(sway.focused).toBe('hub');
    await jot('next');
    expect(sway.home.read('pasted')).toBe(TEXT + TEXT);
    terminal.kill();
    await expect.poll(sway.focused).toBe('behind');
  });

  test('a paste that comes due while the next search is typed takes none of its letters', async () => {
    const reader = ['sh', '-c', 'stty -icanon; cat > "$0"', sway.home.path('late')];
    const terminal = sway.start('foot', ['--app-id=late', ...reader]);
    await expect.poll(sway.focused).toBe('late');
    await open();
    await sway.wtype('tardy', '-k', 'Return', '-M', 'logo', 'x', '-m', 'logo');
    await expect.poll(() => sway.home.read('begun')).not.toBe('');
    await expect.poll(sway.focused).toBe('hub');
    await sway.wtype('jot ');
    sway.home.write('go', '');
    await sway.wtype('-d', '40', 'abcdefghijklmnopqrstuvwxyz', '-k', 'Return');
    await expect.poll(() => sway.home.read('notes')).toContain('abcdefghijklmnopqrstuvwxyz\n');
    await expect.poll(() => sway.home.read('late')).toBe('PASTED');
    terminal.kill();
    await expect.poll(sway.focused).toBe('behind');
  });

  test('going to another window closes it', async () => {
    await open();
    await sway.swaymsg('[app_id=behind] focus');
    await expect.poll(() => windowOf('hub')).toBeUndefined();
    // A press straight after the blur would count as having caused it, so this is a least time.
    await sway.wtype('-s', '500');
  });

  test('it opens on the focused output', async () => {
    await sway.swaymsg('focus output HEADLESS-2');
    await open();
    expect(await windowOf('hub')).toMatchObject({ output: 'HEADLESS-2' });
    await jot('elsewhere');
    await sway.swaymsg('focus output HEADLESS-1');
  });

  test.each([
    ['enable', 1],
    ['enable global', 2],
  ])('it opens over "fullscreen %s", which comes back', async (how, fullscreen_mode) => {
    await sway.swaymsg(`[app_id=behind] fullscreen ${how}`);
    await open();
    await expect.poll(() => windowOf('hub')).toMatchObject({ visible: true });
    await jot(`over${fullscreen_mode}`);
    await expect.poll(() => windowOf('behind')).toMatchObject({ fullscreen_mode, focused: true });
    await sway.swaymsg('[app_id=behind] fullscreen disable');
  });

  test("the icon comes to waybar's tray, though waybar started after hub", async () => {
    sway.start('waybar', ['-c', sway.home.write('waybar.json', WAYBAR)]);
    await expect
      .poll(() => doctor('tray'))
      .toMatchObject([{ status: 'ok', detail: "a StatusNotifier tray, with hub's icon" }]);
  });

  test("the icon's menu, which waybar draws, opens the launcher", async () => {
    const call = async (name: string, path: string, method: string, ...args: string[]) => {
      const words = ['call', '--session', '-d', name, '-o', path, '-m', method, '--', ...args];
      return (await sway.home.exec('gdbus', words, { reject: true })).stdout;
    };
    const get = 'org.freedesktop.DBus.Properties.Get';
    const items = await call(
      WATCHER,
      '/StatusNotifierWatcher',
      get,
      WATCHER,
      'RegisteredStatusNotifierItems',
    );
    const [, name, path] = /'([^/']+)(\/[^']*)'/.exec(items);
    const [, menu] = /'(.+)'/.exec(
      await call(name, path, get, 'org.kde.StatusNotifierItem', 'Menu'),
    );

    // Each drawing numbers the items anew, so the last run must be in it.
    const layout = () =>
      call(name, menu, 'com.canonical.dbusmenu.GetLayout', '0', '-1', "['label']");
    await expect.poll(layout).toMatch(/^[^▶]*'Open'[^▶]*$/);
    const [, id] = /\((\d+), \{'label': <'Open'>/.exec(await layout());
    await call(name, menu, 'com.canonical.dbusmenu.Event', id, 'clicked', '<0>', '0');
    await expect.poll(sway.focused).toBe('hub');
  });
});
