import { existsSync, readdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HUB, testHome } from '../../../support/home.ts';
import { joinAsLauncher } from '../../../support/launcher-client.ts';
import { addLinks } from '../stand-in-desktop.ts';

test('setup makes the links and removes them, and touches nothing else', async () => {
  const home = testHome();
  home.write('.local/bin/rofi', 'the real one', 0o755);
  symlinkSync('/no/such/rofi', home.path('.local/bin/dmenu'));
  symlinkSync('/old/node/bin/hub.cjs', home.path('.local/bin/wofi'));
  const changes = await home.json(['setup', '--links']);
  expect(changes.map(({ action }) => action)).toEqual([
    'left alone',
    'left alone',
    'wrote',
    'wrote',
  ]);
  expect(changes[2].note).toContain('on PATH');
  expect(readlinkSync(home.path('.local/bin/wofi'))).toBe(HUB);
  expect(existsSync(home.path('.config/autostart'))).toBe(false);

  expect(await home.json(['setup', '--no-links'])).toHaveLength(2);
  expect(readdirSync(home.path('.local/bin')).sort()).toEqual(['dmenu', 'rofi']);
  expect(home.read('.local/bin/rofi')).toBe('the real one');
});

test('hub rofi is the link, and neither minds a broken config', async () => {
  const home = testHome();
  addLinks(home);
  home.config('broken =');
  const argv = ['-i', '-dmenu', '-dump', '-filter', 'A -b'];
  const expected = { stdout: 'ca', stderr: '', exitCode: 0 };
  expect(await home.exec('rofi', argv, { input: 'ab\nca\n' })).toMatchObject(expected);
  expect(await home.hub(['rofi', ...argv], { input: 'ab\nca\n' })).toMatchObject(expected);
});

test("a command of the user's named rofi can call the link", async () => {
  const home = testHome();
  addLinks(home);
  home.command(
    'rofi.ts',
    `export default defcom({ name: 'rofi', summary: 'Mine', run: async (_, ctx) =>
      (await ctx.sh({ reject: false })\`rofi -show nope\`).exitCode });`,
  );
  expect((await home.hub(['rofi'])).stdout).toBe('65');
});

test('a mode in the config is a command, whose script cannot open it again', async () => {
  const home = testHome();
  const script = `[ "$1" ] || exec echo 'a b'\necho "$1" >~/chosen\n"${HUB}" my mode 2>~/nested`;
  home.write('mode.sh', `#!/bin/sh\n${script}\n`, 0o755);
  home.config('[rofi_modes]\n"my mode" = "~/mode.sh"');
  const launcher = await joinAsLauncher(home);
  await expect.poll(launcher.catalog).toContainEqual(expect.objectContaining({ id: 'my mode' }));
  const run = launcher.start('my mode');
  await run.pick('a b');
  expect(await run.outcome()).toMatchObject({ status: 'ok' });
  expect(home.read('chosen')).toBe('a b\n');
  expect(home.read('nested')).toContain('cannot open another menu');
});
