import { once } from 'node:events';
import * as fs from 'node:fs';
import { createConnection } from 'node:net';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connectDaemon } from '../../src/protocol/client.ts';
import { createHome, testHome } from '../support/home.ts';
import {
  commands,
  expectGone,
  isRunning,
  limitedTree,
  PROCESS_TREE,
  pidsIn,
} from '../support/processes.ts';

const SOURCE = commands({
  mark: 'args: { words: z.array(z.string()) }, run: ({ words }) => note("marks", JSON.stringify(words))',
  dirty: 'run() { process.env.LEAK = "1"; process.chdir("/tmp"); note("done", 1); }',
  patch: 'run() { globalThis.leak = 1; note("done", 1); }',
  trim: 'run() { String.prototype.trim = () => "patched"; }',
  tick: 'run() { setInterval(() => { globalThis.leak = 1; }, 50).unref(); }',
  slow: 'timeout: 50, run: () => new Promise(() => {})',
  patient: 'run: (_, ctx) => ctx.run("slow").catch(() => "caught")',
  ...limitedTree(PROCESS_TREE.replace('trap "" TERM; ', '')),
  huge: 'run: () => "x".repeat(65 * 2 ** 20)',
  reuse: 'async run(_, ctx) { await ctx.sh`true`; note("reuse", process.pid); }',
  risky: 'confirm: true, run() {}',
  look: 'run: (_, ctx) => note("seen", JSON.stringify([process.env.LEAK, globalThis.leak, process.cwd(), ctx.front.trim(), Object.keys(process.env).filter((name) => /^(ELECTRON|HUB)_/.test(name))]))',
  spin: 'run() { note("ready", process.pid); for (;;); }',
  stuck: 'timeout: 100, run() { for (;;); }',
  exits: 'run: () => process.exit(4)',
  tree: PROCESS_TREE,
  talk: 'async run(_, ctx) { console.log("one"); await ctx.sh({ stdio: "inherit" })`echo two`; }',
  flood:
    'run() { const line = "x".repeat(1 << 20); for (let n = 0; n < 32; n++) console.log(line); }',
  keep: 'run: (_, ctx) => ctx.store.set("k", "v")',
  'keep get': 'run: (_, ctx) => ctx.store.get("k")',
});

function tools(home) {
  const send = (...words: string[]) => home.exec('hub-send', words);
  const latest = async (command: string) =>
    (await home.json(['history'])).find((run) => run.command === command);
  const ended = async (command: string) => {
    await expect.poll(async () => (await latest(command))?.exitCode).toBeTypeOf('number');
    return latest(command);
  };
  return { send, latest, ended, status: () => home.json(['status']) };
}

describe('a running daemon', () => {
  const home = createHome({ ELECTRON_RUN_AS_NODE: '1', HUB_VAULT_KEY: 'key' });
  const { send, latest, ended, status } = tools(home);
  const socket = home.path('run/hub/hub.sock');
  beforeAll(async () => {
    home.write('.config/hub/commands/node_modules/counter/index.js', 'exports.runs = 0;');
    home.command(
      'count.ts',
      commands({ count: 'run: () => note("counts", ++require("counter").runs)' }),
    );
    home.command('all.ts', SOURCE);
    expect(await home.hub(['start'])).toMatchObject({
      exitCode: 0,
      stderr: expect.stringMatching(/^hub: no window: there is no display.*terminal$/),
    });
  });
  afterAll(home.remove);

  test('hub-send starts no program, and words arrive whole', async () => {
    const words = ['a b', '', `"$(x)" 'y'`, 'line\nbreak', '%s\\', 'é'.repeat(50_000)];
    const sent = await home.exec(home.path('bin/hub-send'), ['mark', ...words], {
      env: { PATH: '/nowhere' },
    });
    expect(sent).toMatchObject({ exitCode: 0, stdout: '', stderr: '' });
    expect(await ended('mark')).toMatchObject({ front: 'key', status: 'ok' });
    expect(JSON.parse(home.read('marks'))).toEqual(words);
  });

  test('a burst of 100 gives 100 runs, even while the daemon is stopped', async () => {
    home.write('marks', '');
    const { pid } = await status();
    process.kill(pid, 'SIGSTOP');
    await home.exec('sh', ['-c', 'for n in $(seq 50); do hub-send mark $n; done']);
    process.kill(pid, 'SIGCONT');
    await home.exec('sh', ['-c', 'for n in $(seq 51 100); do hub-send mark $n & done; wait']);
    const marks = () =>
      home
        .read('marks')
        .split('\n')
        .slice(0, -1)
        .map((line) => Number(JSON.parse(line)));
    await expect
      .poll(() => marks().sort((a, b) => a - b), { timeout: 50_000 })
      .toEqual(Array.from({ length: 100 }, (_, n) => n + 1));
  });

  test.each(['dirty', 'patch', 'trim', 'tick'])(
    'what %s changes never reaches the next run',
    async (name) => {
      home.write('seen', '');
      await send(name);
      await ended(name);
      await send('look');
      await expect
        .poll(() => home.read('seen'))
        .toBe(`${JSON.stringify([null, null, home.dir, 'key', []])}\n`);
    },
  );

  test("a package's state does not reach the next run", async () => {
    await send('count');
    await ended('count');
    await send('count');
    await expect.poll(() => home.read('counts')).toBe('1\n1\n');
  });

  test('a runner that has run a program is used again', async () => {
    const pids = () => home.read('reuse').split('\n').slice(0, -1);
    await home.exec('sh', ['-c', 'for n in $(seq 20); do hub-send reuse; done']);
    await expect.poll(pids, { timeout: 50_000 }).toHaveLength(20);
    expect(new Set(pids()).size).toBeLessThan(20);
  });

  test('--yes may come before the name', async () => {
    await send('--yes', 'risky');
    expect((await ended('risky')).status).toBe('ok');
  });

  test('a command that loops harms no other, and can be cancelled', async () => {
    await send('spin');
    const [pid] = await pidsIn(home, 'ready');
    await send('exits');
    expect(await ended('exits')).toMatchObject({ status: 'failed', exitCode: 4 });
    await home.hub(['history', 'cancel', `${(await latest('spin')).id}`]);
    expect(await latest('spin')).toMatchObject({ status: 'cancelled', exitCode: 130 });
    await expectGone(pid);
  });

  test('cancelling ends the whole process tree', async () => {
    await send('tree');
    const pids = await pidsIn(home, 'tree');
    await home.hub(['history', 'cancel', `${(await latest('tree')).id}`]);
    await expectGone(...pids);
  });

  test('a time limit ends a busy loop', async () => {
    await send('stuck');
    expect(await ended('stuck')).toMatchObject({ status: 'timeout', exitCode: 124 });
  });

  test('a time limit ends the whole process tree', async () => {
    await send('limited');
    expect((await ended('limited')).status).toBe('timeout');
    await expectGone(...(await pidsIn(home, 'tree')));
  });

  test("a command may catch another's time limit", async () => {
    await send('patient');
    expect((await ended('patient')).status).toBe('ok');
  });

  test('a result too large for a message is kept as output is', async () => {
    await send('huge');
    expect((await ended('huge')).status).toBe('ok');
  });

  test('a press that meets a dying runner goes to another', async () => {
    home.write('marks', '');
    await expect.poll(async () => (await status()).runners).toHaveLength(1);
    const [runner] = (await status()).runners;
    process.kill(runner, 'SIGSTOP');
    await send('mark', 'kept');
    await expect.poll(() => fs.readdirSync(home.path('run/hub/spool'))).toEqual([]);
    await status();
    process.kill(runner, 'SIGKILL');
    await expect.poll(() => home.read('marks')).toBe('["kept"]\n');
  });

  test("a run's own output and its programs' are stored", async () => {
    await send('talk');
    expect((await home.json(['history', 'show', `${(await ended('talk')).id}`])).output).toBe(
      'one\ntwo\n',
    );
  });

  test('of a flood of output only the end is stored', async () => {
    await send('flood');
    const { output, status: ending } = await home.json([
      'history',
      'show',
      `${(await ended('flood')).id}`,
    ]);
    expect([ending, output.split('\n')[1].length]).toEqual(['ok', 256 * 1024 - 1]);
  });

  test('a killed runner, idle or busy, is replaced', async () => {
    home.write('ready', '');
    await send('spin');
    await pidsIn(home, 'ready');
    for (const pid of (await status()).runners) if (isRunning(pid)) process.kill(pid, 'SIGKILL');
    expect(await ended('spin')).toMatchObject({
      status: 'failed',
      error: 'its process died of SIGKILL',
    });
    await send('keep');
    expect((await ended('keep')).status).toBe('ok');
  });

  test('files and the config are followed as they are saved', async () => {
    const before = (await status()).commands;
    const source = (name) => `export default defcom({ name: '${name}', summary: '', run() {} });`;
    home.command('new/folder/a.ts', source('fresh'));
    await expect.poll(async () => (await status()).commands).toBe(before + 1);

    fs.symlinkSync(
      home.write('dotfiles/hub.toml', 'hotkey = "Super+A"'),
      home.path('.config/hub/config.toml'),
    );
    await expect.poll(async () => (await status()).hotkey).toBe('Super+A');
    // In one step, as the empty file in between would be a good config.
    fs.renameSync(home.write('dotfiles/next', '\nhotkey = '), home.path('dotfiles/hub.toml'));
    await expect.poll(async () => (await status()).problems.join()).toMatch(/config\.toml:2: /);
    expect((await status()).hotkey).toBe('Super+A');
    home.write('dotfiles/hub.toml', '');

    home.command('new/folder/a.ts', source('renamed'));
    await send('renamed');
    expect((await ended('renamed')).status).toBe('ok');
  });

  test('oversized, malformed and stalled clients harm no other', async () => {
    const stalled = createConnection(socket);
    stalled.write('{"id":1,"meth');
    for (const junk of ['not json\n', '[1]\n', 'null\n', Buffer.alloc(65 * 2 ** 20, 'x')]) {
      const client = createConnection(socket).on('error', () => undefined);
      client.write(junk);
      await new Promise((resolve) => client.on('close', resolve));
    }
    const client = await connectDaemon(socket);
    await expect(client.call('cancel', { id: 'x' })).rejects.toThrow('bad parameters');
    const rows = { type: 'rows', id: 1, rows: [{ title: 'a', newer: 1 }], done: true };
    await client.call('run-event', rows);
    await expect(client.call('run-event', { ...rows, rows: [{}] })).rejects.toThrow(
      'rows[0].title',
    );
    await expect(client.call('nope')).rejects.toThrow("no method 'nope'");
    expect(await client.call('status')).toMatchObject({ running: true });
    client.close();
    await once(stalled.destroy(), 'close');
  });

  test('another user reaches neither the socket nor the data', async () => {
    for (const path of ['run/hub', 'run/hub/hub.sock', '.local/share/hub']) {
      expect(fs.statSync(home.path(path)).mode & 0o077).toBe(0);
    }
    if (process.getuid() !== 0) return;
    for (const path of ['.', 'run']) fs.chmodSync(home.path(path), 0o755);
    const tryAsNobody = (code: string) =>
      home.exec(process.execPath, ['-e', code], { uid: 65534, gid: 65534 });
    expect((await tryAsNobody(`net.connect('${socket}')`)).stderr).toContain('EACCES');
    expect((await tryAsNobody("fs.readFileSync('.local/share/hub/hub.db')")).stderr).toContain(
      'EACCES',
    );
  });
});

test('starts at once give one daemon, and stop leaves nothing', async () => {
  const home = testHome();
  expect(await home.hub(['status'])).toMatchObject({ exitCode: 1, stdout: 'hub is not running' });
  const started = await Promise.all([1, 2, 3].map(() => home.json(['start', '--no-window'])));
  expect(new Set(started.map(({ pid }) => pid)).size).toBe(1);
  const { pid, runners } = await home.json(['status']);
  expect((await home.hub(['stop'])).stdout).toBe('hub has stopped');
  expect(isRunning(pid)).toBe(false);
  await expectGone(...runners);
  expect((await home.hub(['stop'])).exitCode).toBe(0);
});

test('a daemon killed mid-run loses nothing that had finished, and keys still work', async () => {
  const home = testHome();
  const { send, latest, ended } = tools(home);
  home.command('all.ts', SOURCE);
  const { pid } = await home.json(['start', '--no-window']);
  await send('keep');
  await ended('keep');
  await send('tree');
  await send('spin');
  const pids = [...(await pidsIn(home, 'tree')), ...(await pidsIn(home, 'ready'))];
  await expect.poll(() => latest('spin')).toBeDefined();
  process.kill(pid, 'SIGKILL');
  await expectGone(pid);

  // As from a window manager whose PATH has no Node.
  for (const name of ['readlink', 'dirname'])
    fs.symlinkSync(`/usr/bin/${name}`, home.path(`bin/${name}`));
  await home.exec('hub-send', ['mark', 'alone'], { env: { PATH: home.path('bin') } });
  expect(await ended('mark')).toMatchObject({ front: 'key', status: 'ok' });

  expect(await home.hub(['start', '--no-window'])).toMatchObject({ exitCode: 0, stderr: '' });
  await expectGone(...pids);
  expect([(await latest('spin')).status, (await latest('keep')).status]).toEqual(['failed', 'ok']);
  expect(await home.json(['keep', 'get'])).toBe('v');
});

test("commands get the login shell's PATH", async () => {
  const home = testHome({ SHELL: '/bin/sh' });
  home.write('.profile', `${home.read('.profile')}PATH=$HOME/mine:$PATH`);
  home.write('mine/tool', '#!/bin/sh\necho found', 0o755);
  home.command('a.ts', commands({ use: 'requires: ["tool"], run: (_, ctx) => ctx.sh`tool`' }));
  await home.hub(['start', '--no-window']);
  await tools(home).send('use');
  expect((await tools(home).ended('use')).status).toBe('ok');
});

test('without an Electron binary, start says so in one line and the rest works', async () => {
  const home = testHome({ WAYLAND_DISPLAY: 'none', ELECTRON_OVERRIDE_DIST_PATH: '/nowhere' });
  await home.hub(['start'], { env: { WAYLAND_DISPLAY: '' } });
  const { stdout, stderr, exitCode } = await home.hub(['start']);
  expect({ stdout, exitCode }).toEqual({ stdout: '', exitCode: 0 });
  expect(stderr).toMatch(/^hub: no window: .*\(\/nowhere\) holds no Electron.*$/);
  expect((await home.hub(['toggle'])).exitCode).toBe(1);
});

test("Chromium's refusal to start without a sandbox gets its fix", async () => {
  const home = testHome({ WAYLAND_DISPLAY: 'none' });
  home.write(
    'electron/electron',
    '#!/bin/sh\necho "FATAL: The SUID sandbox helper binary was found" >&2; exit 133',
    0o755,
  );
  const { stderr } = await home.hub(['start'], {
    env: { ELECTRON_OVERRIDE_DIST_PATH: home.path('electron') },
  });
  expect(stderr).toContain(`sudo chmod 4755 ${home.path('electron/chrome-sandbox')}`);
});
