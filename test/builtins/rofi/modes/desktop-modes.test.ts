import { afterAll, beforeAll, expect, test } from 'vitest';
import { keysOf } from '../../../e2e/launcher-desktop.ts';
import { ELECTRON, I3 } from '../../../support/desktop.ts';
import { describeWith } from '../../../support/needs.ts';
import { standIn } from '../../../support/stand-in.ts';
import { type StandInDesktop, standInDesktop } from '../stand-in-desktop.ts';

describeWith([...I3, 'xterm', ELECTRON], "rofi's own modes", () => {
  let at: StandInDesktop;
  beforeAll(async () => {
    at = await standInDesktop();
    const { home } = at;
    const entry = '[Desktop Entry]\nType=Application\nName=Zebra Paint\nExec=zq-program app %U\n';
    home.write('.local/share/applications/zebra.desktop', entry);
    home.write('.ssh/config', 'Include conf.d/*.conf\nHost *\n');
    home.write('.ssh/conf.d/a.conf', 'Include config\nhost=alpha !beta\n');
    home.write('.ssh/known_hosts', '|1|hashed key\n[gamma]:2222 ssh-ed25519 key\n');
    home.write(
      '.config/rofi/scripts/mine.sh',
      '#!/bin/sh\n[ "$1" ] && zq-program "$1" || echo row',
      0o755,
    );
    home.config('terminal = "zq-program"');
    standIn(home, 'ssh');
  });
  afterAll(() => at?.stop());

  const call = (line: string, text: string) => at.link(line.split(' '), '', keysOf(text).join(' '));

  test.each([
    ['rofi -show drun', 'paint zeb\n', ['app']],
    ['fuzzel', 'zebra\n', ['app']],
    ['rofi -show run', 'zq-prog\n', []],
    ['rofi -show run', 'zq-program one two\n', ['one', 'two']],
    ['rofi -show ssh', '\n', ['-e', 'ssh', 'alpha']],
    ['rofi -show combi -combi-modi drun,ssh', 'gamma\n', ['-e', 'ssh', '-p', '2222', 'gamma']],
    ['rofi -show mine', '\n', ['row']],
  ])('%s, and %j', async (line, text, argv) => {
    const program = standIn(at.home, 'zq-program');
    expect(await call(line, text)).toEqual({ stdout: '', exitCode: 0 });
    await program.expectCalls(argv);
  });

  test('window goes to the window', async () => {
    const focused = () => at.desktop.xdotool('getwindowfocus', 'getwindowname').catch(() => '');
    for (const title of ['first', 'second']) {
      at.desktop.start('xterm', ['-T', title, '-e', 'cat']);
      await expect.poll(focused).toBe(title);
    }
    await call('rofi -show window', 'first\n');
    await expect.poll(focused).toBe('first');
  });

  test('a message stays until Enter', async () => {
    expect(await call('rofi -e Done', '\n')).toEqual({ stdout: '', exitCode: 0 });
  });

  test('a question is asked although stdin never ends', async () => {
    const menu = at.home.exec('rofi', ['-dmenu'], { stdin: 'pipe' });
    await expect.poll(() => at.isUp('hub')).toBe(true);
    await at.desktop.xdotool('key', 'a', 'Return');
    expect((await menu).stdout).toBe('a');
  });
});
