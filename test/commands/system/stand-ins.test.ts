import { rmSync } from 'node:fs';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { createHome } from '../../support/home.ts';
import { standIn } from '../../support/stand-in.ts';

const XRANDR = `Screen 0: minimum 8 x 8, current 1920 x 1080, maximum 32767 x 32767
eDP-1 connected primary 1920x1080+0+0 (normal left inverted) 344mm x 194mm
   1920x1080     60.02*+  48.00
   1280x720      60.00
HDMI-1 disconnected (normal left inverted)`;

const WLR_RANDR = `DP-1 "Maker Model (DP-1)"
  Physical size: 600x340 mm
  Modes:
    2560x1440 px, 59.951000 Hz (preferred, current)`;

const home = createHome();
afterAll(home.remove);

// Nothing but stand-ins is on this PATH, so the real systemctl or locker cannot be reached.
home.env.PATH = home.path('bin');
beforeEach(() => rmSync(home.env.PATH, { recursive: true, force: true }));

test.each([
  ['volume up', 'wpctl', 'set-volume -l 1 @DEFAULT_AUDIO_SINK@ 5%+'],
  ['volume down --step 10', 'pactl', 'set-sink-volume @DEFAULT_SINK@ -10%'],
  ['volume mute', 'pactl', 'set-sink-mute @DEFAULT_SINK@ toggle'],
  ['volume 40%', 'amixer', 'set Master 40%'],
  ['volume -15', 'amixer', 'set Master 15%-'],
  ['volume 0', 'amixer', 'set Master 0%'],
  ['media next', 'playerctl', 'next'],
  ['lock --yes', 'loginctl', 'lock-session'],
  ['power off --yes', 'systemctl', 'poweroff'],
  ['power shutdown --yes', 'systemctl', 'poweroff'],
  ['power suspend --yes', 'loginctl', 'suspend'],
  ['restart-unit a.service', 'systemctl', '--user restart -- a.service'],
])('hub %s runs %s %s', async (line, program, args) => {
  const { calls } = standIn(home, program);
  expect(await home.hub(line.split(' '))).toMatchObject({ exitCode: 0, stderr: '' });
  expect(calls()).toEqual([args.split(' ')]);
});

test.each(['power reboot', 'lock'])('%s does nothing unconfirmed', async (line) => {
  const { calls } = standIn(home, 'loginctl');
  const { exitCode, stderr } = await home.hub(line.split(' '), { detached: true });
  expect([exitCode, calls()]).toEqual([2, []]);
  expect(stderr).toContain('--yes');
});

test("lock prefers the session's own locker", async () => {
  const [swaylock] = ['swaylock', 'i3lock', 'loginctl'].map((name) => standIn(home, name));
  await home.hub(['lock', '--yes'], { env: { WAYLAND_DISPLAY: 'none' } });
  await expect.poll(() => swaylock.calls().length).toBe(1);
});

test.each([
  ['xrandr', XRANDR, {}, 'eDP-1', '1280x720'],
  ['wlr-randr', WLR_RANDR, { WAYLAND_DISPLAY: 'none' }, 'DP-1', '2560x1440'],
])('resolution sets only a mode that %s lists', async (program, listing, env, monitor, mode) => {
  const { calls } = standIn(home, program, `echo '${listing}'`);
  expect((await home.hub(['resolution', '600x340'], { env })).stderr).toContain(
    'has no mode 600x340',
  );
  await home.hub(['resolution', mode], { env });
  expect(calls().filter((args) => args[0])).toEqual([['--output', monitor, '--mode', mode]]);
});

test('a command whose program is missing is not listed, and names it', async () => {
  const listed = (await home.json(['list'])).map(({ name }) => name);
  expect(listed.filter((name) => /^(media|volume|power|lock|tmux|screenshot)/.test(name))).toEqual(
    [],
  );
  expect((await home.hub(['media', 'next'])).stderr).toContain('playerctl');
});
