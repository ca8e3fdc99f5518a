import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { createHome, HUB } from '../support/home.ts';
import {
  commands,
  expectGone,
  isRunning,
  limitedTree,
  PROCESS_TREE,
  pidsIn,
} from '../support/processes.ts';

const home = createHome();
afterAll(home.remove);
beforeEach(() => {
  for (const file of ['ready', 'tree']) home.write(file, '');
});

const wait = 'await new Promise((resolve) => setTimeout(resolve, 300))';
/** One program stays in the process group, with no parent and no variables, and one leaves it. */
const orphan = `require('node:child_process').execSync(
  'exec >/dev/null 2>&1; env -i sleep 600 & a=$!; echo $a $(setsid sh -c "sleep 30 >/dev/null & echo \\\\$!") >tree')`;
const detach = `note('tree', require('node:child_process').spawn('sleep', ['30'], { detached: true }).pid)`;
const deafen = `for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  for (const listener of process.listeners(name)) process.off(name, listener)`;
const hang = 'note("ready", process.pid); return new Promise(() => {})';
const spin = 'for (note("ready", process.pid); ; );';
home.command(
  'all.ts',
  commands({
    tidy: `run: (_, { signal }) => new Promise((resolve) => {
      signal.addEventListener('abort', () => resolve(note('tidied', 'yes')));
      note('ready', process.pid);
    })`,
    'last-moment': `run: (_, { signal }) => new Promise((resolve) => {
      signal.addEventListener('abort', resolve);
      process.kill(process.pid, 'SIGINT');
    })`,
    spawning: `run(_, ctx) {
      // The signal comes between the program's start and execa's own handlers.
      require('node:diagnostics_channel').subscribe('child_process', ({ process: child }) => {
        const { spawn } = child;
        child.spawn = (options) => {
          spawn.call(child, options);
          note('tree', child.pid);
          process.kill(process.pid, 'SIGTERM');
        };
      });
      return ctx.sh\`sleep 30\`;
    }`,
    nothing: 'run() {}',
    'between-runs': `async run(_, ctx) {
      ${wait};
      process.kill(process.pid, 'SIGINT');
      await ctx.run('nothing');
      await new Promise(() => {});
    }`,
    step: `args: { n: z.number() }, run({ n }) {
      if (n === 2) for (process.kill(process.pid, 'SIGINT'); ; );
    }`,
    steps: `async run(_, ctx) { ${wait}; for (const n of [1, 2]) await ctx.run('step', { n }); }`,
    'in-exec': `async run() {
      ${wait};
      require('node:child_process').execSync('kill ' + process.pid + '; sleep 1.5');
      await new Promise(() => {});
    }`,
    'exec-last': `async run() { ${wait}; require('node:child_process').execSync('sleep 1.5'); }`,
    'spin-next': 'async run() { await 0; note("ready", process.pid); for (;;); }',
    hang: 'run: () => new Promise(() => setImmediate(() => note("ready", process.pid)))',
    spin: 'run() { note("ready", process.pid); for (;;); }',
    'spin-later': `async run() { ${wait}; note("ready", process.pid); for (;;); }`,
    'spin-soon': `async run() {
      await new Promise((resolve) => setTimeout(resolve, 10));
      for (note('ready', process.pid); ; );
    }`,
    'spin-tidying': `run: (_, { signal }) => new Promise(() => {
      signal.addEventListener('abort', () => { for (;;); });
      note('ready', process.pid);
    })`,
    'spin-tree': `async run(_, ctx) {
      ctx.run('tree');
      while (!fs.readFileSync('tree', 'utf8')) await new Promise(setImmediate);
      ctx.log('begun');
      for (note('ready', process.pid); ; );
    }`,
    echo: `run: () => JSON.stringify({
      stdin: fs.readFileSync(0, 'utf8'),
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => /\\W/.test(name))),
      own: Object.keys(process.env).filter((name) => /^hub_/i.test(name)),
    })`,
    'exec-killed': `run: () => require('node:child_process').execSync('kill $PPID $$')`,
    env: 'run: () => ({ ...process.env })',
    slow: 'run: () => new Promise((resolve) => setTimeout(resolve, 2200, "done"))',
    patient: 'run: () => new Promise((resolve) => setTimeout(resolve, 300, "done"))',
    read: 'args: { fds: z.array(z.int()) }, run: ({ fds }) => fds.map((fd) => fs.readFileSync(fd)).join()',
    exit: 'args: { code: z.int() }, run: ({ code }) => process.exit(code)',
    tree: PROCESS_TREE,
    ...limitedTree(),
    orphan: `run() { ${orphan}; ${hang} }`,
    'orphan-spin': `run() { ${orphan}; ${spin} }`,
    'orphan-ok': `run() { ${orphan} }`,
    'orphan-fails': `run(_, ctx) { ${orphan}; return ctx.sh\`sh -c \${'kill $$'}\`; }`,
    'orphan-limited': "needs: ['orphan-ok'], timeout: 100, run: () => new Promise(() => {})",
    'orphan-stuck': "needs: ['orphan-ok'], timeout: 100, run() { for (;;); }",
    deaf: `run() { ${deafen}; ${orphan}; ${hang} }`,
    'deaf-spin': `run() { ${deafen}; ${orphan}; ${spin} }`,
    cleared: `run() { process.removeAllListeners('SIGTERM'); ${detach}; ${hang} }`,
    'all-cleared': `run() { process.removeAllListeners(); ${detach}; ${hang} }`,
    'cleared-exit': 'run() { process.removeAllListeners(); process.exit(3); }',
    'own-exit': `run() { process.on('SIGTERM', () => process.exit(143)); ${orphan}; ${hang} }`,
    blocked: 'timeout: 200, run: () => require("node:child_process").execSync("sleep 600; :")',
    fifo: 'async run() { note("ready", process.pid); await fs.promises.readFile("fifo"); }',
    pooled: 'timeout: 200, run: () => fs.promises.readFile("fifo")',
    stuck: 'timeout: 200, run() { for (;;); }',
  }),
);

const latest = async () => (await home.json(['history']))[0];

test.each(['tidy', 'hang', 'spin'])('Ctrl+C cancels %s', async (name) => {
  const run = home.hub([name]);
  await pidsIn(home, 'ready');
  run.kill('SIGINT');
  expect(await run).toMatchObject({ exitCode: 130, stderr: '' });
  expect(await latest()).toMatchObject({ command: name, status: 'cancelled', exitCode: 130 });
  expect(home.read('tidied')).toBe('yes\n');
});

test.each([
  ['as the command begins to wait', 'last-moment', 130],
  ['between the commands that it runs', 'between-runs', 130],
  ['in a command that it runs a second time', 'steps', 130],
  ['during execSync', 'in-exec', 143],
  ['when it also ends the program of execSync', 'exec-killed', 143],
])('a signal is not lost %s', async (_, name, exitCode) => {
  expect(await home.hub([name])).toMatchObject({ exitCode, stderr: '' });
  expect(await latest()).toMatchObject({ command: name, status: 'cancelled', exitCode });
});

test('a run that ends just after a long execSync ends quietly', async () => {
  expect(await home.hub(['exec-last'])).toMatchObject({ exitCode: 0, stderr: '' });
});

const CODES = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 };

test.each([
  ['SIGINT', 'spin-next'],
  ['SIGTERM', 'spin-soon'],
  ['SIGHUP', 'spin-later'],
  ['SIGTERM', 'spin-tidying'],
])('one %s ends the busy loop of %s, and the run is recorded', async (signal, name) => {
  const run = home.hub([name]);
  const pids = await pidsIn(home, 'ready');
  run.kill(signal);
  expect(await run).toMatchObject({ exitCode: CODES[signal], stderr: '' });
  await expectGone(...pids);
  expect(await latest()).toMatchObject({ command: name, status: 'cancelled' });
});

test.each([
  ['hub', () => home.hub(['spin-tree'])],
  ['node hub.cjs', () => home.exec(process.execPath, [HUB, 'spin-tree'])],
])('%s ends the programs of a busy loop, and keeps what it printed', async (_, start) => {
  const run = start();
  const pids = [...(await pidsIn(home, 'tree')), ...(await pidsIn(home, 'ready'))];
  run.kill('SIGTERM');
  expect((await run).exitCode).toBe(143);
  await expectGone(...pids);
  expect(await home.json(['history', 'show'])).toMatchObject({
    status: 'cancelled',
    exitCode: 143,
    output: 'begun\n',
  });
});

test.each([
  ['hub', () => home.hub(['spin'])],
  ['node hub.cjs', () => home.exec(process.execPath, [HUB, 'spin'])],
  ['hub where sh is bash', () => home.exec('bash', ['--posix', HUB, 'spin'])],
  [
    'hub where a here-document is a file',
    () => home.exec('bash', ['--posix', HUB, 'spin'], { env: { BASH_COMPAT: '50' } }),
  ],
])('SIGKILL of %s leaves no loop behind', async (_, start) => {
  const run = start();
  const pids = await pidsIn(home, 'ready');
  run.kill('SIGKILL');
  await expectGone(...pids);
});

test('the warden passes on stdin, odd variables and every exit code', async () => {
  const env = { 'odd.name': 'a b', 'BASH_FUNC_f%%': '() { :; }' };
  const { stdout } = await home.hub(['echo'], { input: 'typed', env });
  expect(JSON.parse(stdout)).toEqual({ stdin: 'typed', ...env, own: [] });
  for (const code of [0, 1, 127, 137, 255]) {
    expect((await home.hub(['exit', String(code)])).exitCode).toBe(code);
  }
  expect((await home.exec('sh', ['-c', 'hub exit 3 <&-'])).exitCode).toBe(3);
});

describe.runIf(process.platform === 'linux').each([
  ['sh', ['sh']],
  ['bash', ['bash', '--posix']],
  ['node hub.cjs', [process.execPath]],
])('a command under %s', (_, [program, ...flags]) => {
  const names = 'IFS OPTIND PPID PWD OLDPWD SHLVL _ PS1 PS4 LINENO BASH hub_fd hub_node odd.name';
  const all = Object.fromEntries(names.split(' ').map((name) => [name, '7']));

  test.each([{}, all])("has just its caller's variables", async (env) => {
    const own = await home.exec(program, [...flags, HUB, 'env', '--json'], { env });
    const plain = await home.exec(process.execPath, ['-p', 'JSON.stringify(process.env)'], { env });
    expect(JSON.parse(own.stdout)).toEqual(JSON.parse(plain.stdout));
  });

  test.each([[[0, 3]], [[0, 9]], [[0, 3, 4, 5, 6, 7, 8, 9]]])('has descriptors %j', async (fds) => {
    const opened = fds.map((fd) => `${fd}<${home.write(`held-${fd}`, String(fd))}`).join(' ');
    const words = [program, ...flags, HUB, 'read', ...fds.map(String)];
    const { stdout } = await home.exec('sh', ['-c', `"$@" ${opened}`, 'sh', ...words]);
    expect(stdout).toBe(fds.join());
  });
});

test("a command has the variables that a version manager's shim sets", async () => {
  const shim = home.write('shim', `#!/bin/sh\nLANG=C exec '${process.execPath}' "$@"`, 0o755);
  expect(await home.json(['env'], { env: { HUB_NODE: shim } })).toMatchObject({ LANG: 'C' });
});

test('under a shim that stays as its parent, a run goes on until a signal ends it', async () => {
  const shim = home.write('shim', `#!/bin/sh\n'${process.execPath}' "$@"; exit`, 0o755);
  expect(await home.json(['slow'], { env: { HUB_NODE: shim } })).toBe('done');
  const run = home.hub(['spin'], { env: { HUB_NODE: shim } });
  const pids = await pidsIn(home, 'ready');
  run.kill('SIGTERM');
  await expectGone(...pids);
  expect((await run).exitCode).toBe(143);
});

test('nothing runs once the warden has died, as of a signal in its first moment', async () => {
  const script = 'true & wait; HUB_WARDEN=$! exec "$@"';
  const run = await home.exec('sh', ['-c', script, 'sh', process.execPath, HUB, 'patient']);
  expect(run).toMatchObject({ exitCode: 143, stdout: '' });
});

test.each(['cleared', 'all-cleared'])('SIGTERM ends the detached program of %s', async (name) => {
  const run = home.hub([name]);
  await pidsIn(home, 'ready');
  run.kill('SIGTERM');
  expect(await run).toMatchObject({ exitCode: 143, stderr: '' });
  await expectGone(...(await pidsIn(home, 'tree')));
  expect(await latest()).toMatchObject({ command: name, status: 'cancelled' });
});

test('a command that clears every listener and exits is recorded with its code', async () => {
  expect((await home.hub(['cleared-exit'])).exitCode).toBe(3);
  expect(await latest()).toMatchObject({ command: 'cleared-exit', error: 'exited with code 3' });
});

test('a run outlasts TMOUT where sh is bash', async () => {
  const run = await home.exec('bash', ['--posix', HUB, 'patient'], { env: { TMOUT: '0.05' } });
  expect(run).toMatchObject({ stdout: 'done', exitCode: 0 });
});

test('SIGTERM ends the whole process tree', async () => {
  const run = home.hub(['tree']);
  const pids = await pidsIn(home, 'tree');
  run.kill('SIGTERM');
  expect((await run).exitCode).toBe(143);
  await expectGone(...pids);
});

describe.runIf(process.platform === 'linux')('a program whose parent has ended', () => {
  /** The orphan is gone, and the program in a session of its own is not. */
  async function expectEnded(name: string, status: string, exitCode: number) {
    const [orphaned, daemon] = await pidsIn(home, 'tree');
    await expectGone(orphaned);
    expect(isRunning(daemon)).toBe(true);
    process.kill(daemon);
    expect(await latest()).toMatchObject({ command: name, status, exitCode });
  }

  test.each([
    ['SIGTERM', 'orphan'],
    ['SIGHUP', 'orphan'],
    ['SIGTERM', 'orphan-spin'],
    ['SIGTERM', 'own-exit'],
    ['SIGTERM', 'deaf'],
    ['SIGINT', 'deaf-spin'],
    ['SIGHUP', 'deaf-spin'],
  ])('is ended by %s to %s', async (signal, name) => {
    const run = home.hub([name]);
    await pidsIn(home, 'ready');
    run.kill(signal);
    expect(await run).toMatchObject({ exitCode: CODES[signal], stderr: '' });
    await expectEnded(name, 'cancelled', CODES[signal]);
  });

  test.each(['orphan', 'deaf'])('is ended quietly in %s where sh is bash', async (name) => {
    const run = home.exec('bash', ['--posix', HUB, name]);
    await pidsIn(home, 'ready');
    run.kill('SIGTERM');
    expect(await run).toMatchObject({ exitCode: 143, stderr: '' });
    await expectEnded(name, 'cancelled', 143);
  });

  test('is ended when a signal kills Node and never reaches the warden', async () => {
    const run = home.hub(['deaf']);
    process.kill((await pidsIn(home, 'ready'))[0]);
    expect((await run).exitCode).toBe(143);
    await expectEnded('deaf', 'cancelled', 143);
  });

  test.each(['orphan-limited', 'orphan-stuck'])('is ended by the limit of %s', async (name) => {
    expect((await home.hub([name])).exitCode).toBe(124);
    await expectEnded(name, 'timeout', 124);
  });

  test("lives on if it is the caller's, or that of a run which ended by itself", async () => {
    const script = `hub orphan-ok; cat tree >others; hub orphan-fails; cat tree >>others
      hub orphan-spin & hub=$!
      until [ -s ready ]; do sleep 0.02; done
      (sleep 30 >/dev/null 2>&1 & echo $! >>others); kill $hub; wait $hub`;
    expect((await home.exec('sh', ['-c', script])).exitCode).toBe(143);
    await expectEnded('orphan-spin', 'cancelled', 143);
    const others = await pidsIn(home, 'others');
    expect(others.map(isRunning)).toEqual([true, true, true, true, true]);
    for (const pid of others) process.kill(pid);
  });
});

test('SIGTERM ends a program that is just starting', async () => {
  expect((await home.hub(['spawning'])).exitCode).toBe(143);
  await expectGone(...(await pidsIn(home, 'tree')));
});

test('a time limit ends the whole process tree', async () => {
  const { exitCode, stderr } = await home.hub(['limited']);
  expect({ exitCode, stderr }).toEqual({
    exitCode: 124,
    stderr: "hub: 'limited' timed out after 100 ms",
  });
  await expectGone(...(await pidsIn(home, 'tree')));
});

test.each(['stuck', 'blocked'])('a time limit ends %s, which never waits', async (name) => {
  expect(await home.hub([name])).toMatchObject({
    exitCode: 124,
    stderr: `hub: '${name}' timed out after 200 ms`,
  });
  expect(await latest()).toMatchObject({ status: 'timeout', exitCode: 124 });
});

test("a signal or a time limit ends a read that is stuck in Node's thread pool", async () => {
  await home.exec('mkfifo', ['fifo']);
  const run = home.hub(['fifo']);
  await pidsIn(home, 'ready');
  run.kill('SIGTERM');
  expect(await run).toMatchObject({ exitCode: 143, stderr: '' });
  expect(await home.hub(['pooled'])).toMatchObject({
    exitCode: 124,
    stderr: "hub: 'pooled' timed out after 200 ms",
  });
  expect(await latest()).toMatchObject({
    status: 'timeout',
    error: "'pooled' timed out after 200 ms",
  });
});

test.each(['tree', 'spin'])('another shell can cancel %s', async (name) => {
  const run = home.hub([name]);
  const pids = await pidsIn(home, name === 'tree' ? 'tree' : 'ready');
  const { id, status } = await latest();
  expect(status).toBe('running');
  expect((await home.hub(['history', 'cancel', String(id)])).exitCode).toBe(0);
  await run;
  await expectGone(...pids);
  expect((await latest()).status).toBe('cancelled');
});

test('a run whose process was killed is not left as running', async () => {
  const run = home.hub(['hang']);
  await pidsIn(home, 'ready');
  run.kill('SIGKILL');
  await run;
  expect(await latest()).toMatchObject({ status: 'failed', error: 'its process died' });
});
