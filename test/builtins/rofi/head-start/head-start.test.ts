/** A menu that is fed by a pipe is shown by the daemon, while the link's Node is still starting. */
import { readdirSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { ELECTRON, I3 } from '../../../support/desktop.ts';
import { describeWith } from '../../../support/needs.ts';
import { type StandInDesktop, standInDesktop } from '../stand-in-desktop.ts';

const SLOW_NODE = `#!/bin/sh
echo $$ >"$HOME/pid"
until [ -e "$HOME/go" ]; do sleep 0.02; done
exec '${process.execPath}' "$@"
`;

describeWith([...I3, ELECTRON], 'the head start of a link', () => {
  let hub: StandInDesktop;
  beforeAll(async () => {
    hub = await standInDesktop();
    hub.home.write('bin/slow-node', SLOW_NODE, 0o755);
  });
  afterAll(() => hub?.stop());
  beforeEach(() => {
    for (const name of ['go', 'pid']) rmSync(hub.home.path(name), { force: true });
  });

  const pipeline = (line: string) =>
    hub.home.exec('sh', ['-c', line], { env: { HUB_NODE: 'slow-node' }, encoding: 'latin1' });
  const startNode = () => hub.home.write('go', '');
  const untilShown = (is: boolean) => expect.poll(() => hub.isUp('hub')).toBe(is);
  async function press(keys: string) {
    await untilShown(true);
    await hub.desktop.xdotool('key', ...keys.split(' '));
  }

  test.each([
    ["printf 'one\\ntwo\\377\\n' | rofi -dmenu -format 'i s'", 't alt+2', '1 two\xff', 11],
    ['seq 3 | dmenu', 'ctrl+Return Down ctrl+Return Escape', '1\n2', 1],
    ['seq 50000 | wofi --dmenu', '4 9 9 9 9 Return', '49999', 0],
    ['(echo a; while echo; do sleep 0.05; done) | fuzzel -d', 'Return', 'a', 0],
  ])('%s is answered before Node starts', async (line, keys, stdout, exitCode) => {
    const menu = pipeline(line);
    await press(keys);
    await untilShown(false);
    startNode();
    expect(await menu).toMatchObject({ stdout, exitCode });
  });

  test.each([
    ['seq 11 | rofi -dmenu -dump -filter 1', '1\n10\n11', '', 0],
    ['echo only | rofi -dmenu -auto-select', 'only', '', 0],
    ['seq 3 | dmenu -nonsense', '', 'usage', 1],
    ["printf '\\377\\376a\\0\\n\\0' | rofi -dmenu", '', 'UTF-16', 2],
  ])('%s shows no menu, and loses no input', async (line, stdout, said, exitCode) => {
    startNode();
    const stderr = expect.stringContaining(said);
    expect(await pipeline(line)).toMatchObject({ stdout, stderr, exitCode });
    expect(readdirSync(`${hub.home.env.XDG_RUNTIME_DIR}/hub/menus`)).toEqual([]);
  });

  test.each([false, true])('a killed caller closes its menu (Node started: %s)', async (starts) => {
    if (starts) startNode();
    const menu = pipeline('seq 3 | rofi -dmenu');
    await untilShown(true);
    await expect.poll(() => hub.home.read('pid')).toMatch(/\n/);
    process.kill(Number(hub.home.read('pid')), 'SIGKILL');
    await untilShown(false);
    expect((await menu).stdout).toBe('');
  });
});
