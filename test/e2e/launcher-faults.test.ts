import { existsSync, readFileSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { ELECTRON, I3 } from '../support/desktop.ts';
import { describeWith } from '../support/needs.ts';
import { keysOf, type Launcher, launcherDesktop } from './launcher-desktop.ts';

describeWith([...I3, 'pgrep', ELECTRON], 'the launcher after a crash', () => {
  let launcher: Launcher;

  const isAlive = (pid: number) =>
    existsSync(`/proc/${pid}`) && !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  const status = () => launcher.home.json(['status']);
  const electron = async (): Promise<number> => (await status()).window.pid;

  async function descendants(pid: number): Promise<number[]> {
    const children = (await launcher.output('pgrep', '-P', `${pid}`))
      .split('\n')
      .filter(Boolean)
      .map(Number);
    return [...children, ...(await Promise.all(children.map(descendants))).flat()];
  }

  async function renderer() {
    const family = await descendants(await electron());
    return family.find((pid) =>
      readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('--type=renderer'),
    );
  }

  async function open(line: string) {
    await launcher.keys('super+x', ...keysOf(line));
    await launcher.untilOpen();
  }

  /** Kills the process, and checks that the launcher works once another has taken its place. */
  async function killAndRecover(victim: () => Promise<number>) {
    const killed = await victim();
    process.kill(killed, 'SIGKILL');
    const isReplaced = async () => ![killed, null, undefined].includes(await victim());
    await expect.poll(isReplaced).toBe(true);
    await expect
      .poll(async () => (await status()).window)
      .toMatchObject({ ready: true, visible: false });
    await launcher.keys('super+x', ...keysOf('jot back\n'));
    await expect.poll(launcher.notes).toContain('back');
    await launcher.untilClosed();
  }

  const statusOf = async (name: string) =>
    (await launcher.home.json(['history'])).find(({ command }) => command === name)?.status;

  beforeAll(async () => {
    launcher = await launcherDesktop();
    await launcher.start();
  });
  afterAll(() => launcher?.stop());
  beforeEach(() => {
    for (const file of ['notes', 'go']) rmSync(launcher.home.path(file), { force: true });
  });

  describe.each([
    ['the renderer', renderer],
    ['Electron', electron],
  ])('of %s', (_name, victim) => {
    test('while idle, it comes back', async () => {
      await killAndRecover(victim);
    });

    test('a run under way goes on to its end', async () => {
      await open('compile\n');
      await expect.poll(launcher.notes).toEqual(['compiling']);
      await killAndRecover(victim);
      launcher.home.write('go', '');
      await expect.poll(() => statusOf('compile')).toBe('ok');
    });

    test('a run that waits for an answer is cancelled', async () => {
      await open('wait\n');
      await expect.poll(launcher.notes).toEqual(['asked']);
      await killAndRecover(victim);
      await expect.poll(() => statusOf('wait')).toBe('cancelled');
    });
  });

  test('of the daemon, no part of Electron is left behind', async () => {
    const pid = await electron();
    const family = [pid, ...(await descendants(pid))];
    process.kill((await status()).pid, 'SIGKILL');
    await expect.poll(() => family.filter(isAlive)).toEqual([]);
  });
});
