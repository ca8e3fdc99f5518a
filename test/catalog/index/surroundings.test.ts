/** Commands whose definitions depend on variables, programs or the clock. */
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { digest } from '../../../src/system/digest.ts';
import { createHome, type Home, testHome } from '../../support/home.ts';
import { commands } from '../../support/processes.ts';
import { inLauncher } from '../launcher.ts';
import { summaries } from './summaries.ts';

const asks = { stdout: '', stderr: expect.stringContaining('--yes') };

test("a command is what the caller's variables make it, and is indexed once for each value", async () => {
  const home = testHome();
  home.write('.config/hub/.env', 'STAGE=dev\n');
  home.command(
    'deploy.ts',
    `const { STAGE, DEPLOY_TOKEN } = process.env;
    process.env.OWN = 'x'; require('node:child_process').execSync('true');
    if (process.argv[2] === '--role=indexer') require('node:fs').appendFileSync('${home.path('indexed')}', process.env.OWN);
    export default defcom({ name: 'deploy', summary: 'To ' + STAGE, confirm: STAGE === 'prod',
      flags: { [STAGE]: z.boolean().default(false) }, run: () => STAGE + (process.env.PANE ?? '') });`,
  );
  home.command(
    'outer.ts',
    "export default defcom({ name: 'outer', summary: 'Calls', run: (_, ctx) => ctx.run('deploy') });",
  );
  const prod = { env: { STAGE: 'prod' } };
  const inDev = async () => {
    const run = await home.hub(['deploy', '--dev']);
    expect(run).toMatchObject({ stdout: 'dev', exitCode: 0 });
  };
  await inDev();
  expect(await home.hub(['deploy', '--prod'], prod)).toMatchObject(asks);
  await inDev();
  expect(await home.hub(['outer'], prod)).toMatchObject(asks);
  await inDev();

  expect(await summaries(home)).toMatchObject({ deploy: 'To dev' });
  expect(await summaries(home, prod)).toMatchObject({ deploy: 'To prod' });
  await home.hub(['deploy', '--yes'], { env: { STAGE: 'prod', PANE: '2', OTHER: '1' } });
  expect(home.read('indexed')).toBe('xx');
  expect((await home.hub(['deploy', '--help'], prod)).stdout).toContain('To prod');
});

test('a variable decides which commands there are, and an edit counts under every value', async () => {
  const home = testHome();
  const write = (answer: string) =>
    home.command(
      'work.ts',
      `export default process.env.AT_WORK ? defcom({ name: 'calc', summary: '${answer}', run: () => '${answer}' }) : [];`,
    );
  const atWork = { env: { AT_WORK: '1' } };
  for (const answer of ['mine', 'edited']) {
    write(answer);
    expect((await home.hub(['calc', '1+1'])).stdout).toBe('2');
    expect(await summaries(home, atWork)).toMatchObject({ calc: answer });
    expect((await home.hub(['calc', '1+1'])).stdout).toBe('2');
    expect(await home.json(['calc'], atWork)).toBe(answer);
  }
});

test('no file is indexed again for a variable that only its run reads', async () => {
  const home = testHome();
  const counts = `require('node:fs').appendFileSync('${home.path('loads')}', 'x');`;
  const flags = "flags: { to: z.string().default('you') }";
  home.command(
    'a.ts',
    `${counts} require('node:child_process').execSync('true', { env: { ...process.env } });
    export default defcom({ name: 'a', summary: 'A', ${flags}, run: () => process.env.PANE });`,
  );
  home.command(
    'b.ts',
    `${counts} export default defcom({ name: 'b', summary: 'B', ${flags}, run() {} });`,
  );
  for (const PANE of ['1', '2']) await summaries(home, { env: { PANE } });
  expect(home.read('loads')).toBe('xx');
  // Only a file that mentions variables may depend on those of .env.
  home.write('.config/hub/.env', 'CITY=Oslo\n');
  await summaries(home);
  expect(home.read('loads')).toBe('xxx');
});

test('a name that is computed is followed in .env', async () => {
  const home = testHome();
  home.command(
    'a.ts',
    "export default defcom({ name: 'a', summary: process.env['city'.toUpperCase()] ?? 'none', run() {} });",
  );
  expect(await summaries(home)).toMatchObject({ a: 'none' });
  home.write('.config/hub/.env', 'CITY=Oslo\n');
  expect(await summaries(home)).toMatchObject({ a: 'Oslo' });
});

test("a secret's value counts too, and the cache holds nothing to guess it from", async () => {
  const home = testHome();
  home.command(
    'pay.ts',
    `const isLive = process.env.PAY_TOKEN.startsWith('live');
    export default defcom({ name: 'pay', summary: isLive ? 'Pays' : 'Pretends', confirm: isLive, run: () => 'paid' });`,
  );
  const [trial, live] = ['test-canary', 'live-canary'].map((PAY_TOKEN) => ({ env: { PAY_TOKEN } }));
  expect(await home.json(['pay'], trial)).toBe('paid');
  expect(await summaries(home, live)).toMatchObject({ pay: 'Pays' });
  expect(await home.json(['pay'], trial)).toBe('paid');
  expect(await home.hub(['pay'], live)).toMatchObject(asks);
  writeFileSync(join(home.env.XDG_RUNTIME_DIR, 'hub/index.key'), 'damaged');
  expect(await summaries(home, trial)).toMatchObject({ pay: 'Pretends' });
  const traces = ['canary', digest('test-canary'), digest('live-canary')];
  const found = await home.exec('grep', ['-rl', ...traces.flatMap((it) => ['-e', it]), '.cache']);
  expect(found).toMatchObject({ exitCode: 1 });
});

test('a secret in a description stays out of the index, and the run still gets it', async () => {
  const home = testHome({ DB_PASSWORD: 'canary' });
  const say = askingProgram(
    home,
    `description: word + process.env.DB_PASSWORD, expose: true, run: ({ as }) => as,
    args: { as: z.enum([process.env.DB_PASSWORD]).describe('Is ' + process.env.DB_PASSWORD) }`,
  );
  for (const word of ['one', 'two']) {
    say(word);
    expect(await home.json(['ship', 'canary'])).toBe('canary');
    expect(await summaries(home)).toMatchObject({ ship: `From ${word}` });
    expect(await home.exec('grep', ['-rl', 'canary', '.cache'])).toMatchObject({ exitCode: 1 });
  }
});

test('a secret in what hub acts on is stored nowhere, and still counts', async () => {
  const home = testHome();
  home.write('.config/hub/.env', 'SYNC_TOKEN=canary/one\n');
  home.write('canary/one/first', '');
  home.command(
    'a.ts',
    `const token = process.env[['SYNC', 'TOKEN'].join('_')];
    export default [
      defcom({ name: 'say', summary: 'Says ' + token, args: { text: z.string() }, run: ({ text }) => text }),
      defcom({ name: 'inner', summary: 'Inner', needs: ['say ' + encodeURIComponent(token)], run() {} }),
      defcom({ name: 'outer', summary: 'Outer', needs: ['inner', 'say ' + token], run() {} }),
      defcom({ name: 'seen', summary: 'Seen', on: { watch: '~/' + token },
        run: () => require('node:fs').writeFileSync('${home.path('seen')}', 'yes') }),
    ];`,
  );
  const other = { env: { SYNC_TOKEN: 'canary/two' } };
  for (const [options, word] of [
    [{}, 'one'],
    [other, 'two'],
    [{}, 'one'],
  ] as const) {
    const said = [`canary%2F${word}`, `canary/${word}`];
    const plan = await home.json(['outer', '--dry-run'], options);
    expect(plan.flatMap(({ input }) => input.text ?? [])).toEqual(said);
    expect((await home.hub(['outer'], options)).stdout).toBe(said.join('\n'));
  }
  await home.hub(['start', '--no-window']);
  const touchAndLook = () => home.write('canary/one/next', 'x') && home.read('seen');
  await expect.poll(touchAndLook, { interval: 1000 }).toBe('yes');
  await home.hub(['stop']);
  const found = await home.exec('grep', ['-rl', 'canary', '.cache', '.local', 'run']);
  expect(found).toMatchObject({ exitCode: 1, stdout: '' });
});

test('the needs of a need are those that its top level gives now', async () => {
  const home = testHome({ API_TOKEN: 'canary' });
  const say = askingProgram(home, "needs: ['say ' + word], run() {}");
  home.command(
    'others.ts',
    commands({
      say: 'args: { text: z.string() }, run: ({ text }) => text',
      all: "needs: ['ship'], run() {}",
    }),
  );
  for (const word of ['one', 'canary', 'two']) {
    say(word);
    expect((await home.hub(['all'])).stdout).toBe(word);
    expect(await home.json(['all', '--dry-run'])).toMatchObject([
      { input: { text: word } },
      {},
      {},
    ]);
    expect(await home.exec('grep', ['-rl', 'canary', '.cache'])).toMatchObject({ exitCode: 1 });
  }
});

/** Writes a command whose `fields` may use `word`, which a program reads from a file. */
function askingProgram(home: Home, fields: string) {
  home.command(
    'ship.ts',
    `const word = String(require('node:child_process').execSync('cat ${home.path('word')}'));
    export default defcom({ name: 'ship', summary: 'From ' + word, ${fields} });`,
  );
  return (word: string) => home.write('word', word);
}

test('a run goes by what a program tells its top level now, and lists follow', async () => {
  const home = testHome();
  const say = askingProgram(
    home,
    `confirm: word === 'main', timeout: word === 'slow' ? 50 : word === 'bad' ? -1 : undefined,
    needs: word === 'needy' ? ['calc 6*7'] : [], requires: word === 'odd' ? ['no-such-program'] : [],
    record: word !== 'quiet', run: () => word === 'slow' ? new Promise(() => {}) : word`,
  );
  const outcomes = {
    topic: { stdout: 'topic' },
    main: asks,
    slow: { exitCode: 124 },
    needy: { stdout: '42\nneedy' },
    bad: { stdout: '', stderr: expect.stringContaining('timeout') },
    quiet: { stdout: 'quiet' },
    odd: { stdout: '', stderr: expect.stringContaining('no-such-program') },
    again: { stdout: 'again' },
  };
  for (const [word, outcome] of Object.entries(outcomes)) {
    say(word);
    expect(await home.hub(['ship']), word).toMatchObject(outcome);
  }
  expect(await summaries(home)).toMatchObject({ ship: 'From again' });
  // All but the two that could not start, and the one that keeps no record.
  expect(await home.json(['history'])).toHaveLength(5);
});

test('so do help, a dry run, and a flag that is new', async () => {
  const home = testHome();
  const say = askingProgram(
    home,
    "confirm: word === 'c', flags: { [word + word]: z.boolean() }, run: () => word",
  );
  const calls = [
    ['a', ['ship'], 'a'],
    ['b', ['ship', '--help'], 'From b'],
    ['c', ['ship', '--dry-run'], 'asks for confirmation'],
    ['d', ['ship', '--dd'], 'd'],
  ] as const;
  for (const [word, argv, said] of calls) {
    say(word);
    expect((await home.hub([...argv])).stdout, word).toContain(said);
  }
});

test('words are read as the loaded command takes them, whoever gives them', async () => {
  const home = testHome();
  const say = askingProgram(
    home,
    `args: word === 'a' ? { from: z.string(), to: z.string() } : { to: z.string(), from: z.string() },
    flags: { [word + word]: z.boolean() }, run: ({ to }) => to`,
  );
  home.command(
    'callers.ts',
    `export default [
      defcom({ name: 'calls', summary: 'Calls', run: (_, ctx) => ctx.run('ship', ['1', '2', '--cc']) }),
      defcom({ name: 'needs', summary: 'Needs', needs: ['ship 1 2 --dd'], run() {} }),
    ];`,
  );
  const calls = {
    a: ['ship 1 2', '2'],
    b: ['ship 1 2', '1'],
    c: ['calls', '1'],
    d: ['needs', '1'],
  };
  for (const [word, [line, said]] of Object.entries(calls)) {
    say(word);
    expect((await home.hub(line.split(' '))).stdout, word).toBe(said);
  }
});

test('a run corrects what is listed under its own variables only', async () => {
  const home = testHome();
  const say = askingProgram(home, "title: process.env.STAGE === 'prod' ? word : 'a', run() {}");
  const [prod, dev] = ['prod', 'dev'].map((STAGE) => ({ env: { STAGE } }));
  say('a');
  for (const stage of [prod, dev]) await summaries(home, stage);
  say('b');
  await home.hub(['ship'], prod);
  expect(await summaries(home, prod)).toMatchObject({ ship: 'From b' });
  expect(await summaries(home, dev)).toMatchObject({ ship: 'From a' });
});

test("neither a typo, another command's help nor a new directory runs a top level", async () => {
  const home = testHome();
  const asking = (name: string) =>
    home.command(
      `${name}.ts`,
      `import { execFile } from 'node:child_process'; import { promisify } from 'node:util';
      await promisify(execFile)('sh', ['-c', 'printf ${name} >>${home.path('loads')}', String(process.env.PWD)]);
      export default defcom({ name: '${name}', summary: 'Asks', run() {} });`,
    );
  for (const name of ['a', 'b']) asking(name);
  await summaries(home);
  await home.hub(['typo']);
  await summaries(home, { cwd: '/', env: { PWD: '/' } });
  await home.hub(['b', '--help']);
  expect(home.read('loads')).toBe('abb');
});

test('a copy of the variables is followed, and its secrets are masked', async () => {
  const home = testHome({ API_TOKEN: 'canary' });
  home.command(
    'a.ts',
    `const env = { STAGE: 'dev', ...process.env };
    export default defcom({ name: 'a', summary: env.STAGE + env.API_TOKEN, expose: true, run() {},
      flags: { name: z.string().optional().describe(env.API_TOKEN) } });`,
  );
  for (const STAGE of ['test', 'prod'])
    expect(await summaries(home, { env: { STAGE } })).toMatchObject({ a: `${STAGE}***` });
  expect(await home.exec('grep', ['-rl', 'canary', '.cache'])).toMatchObject({ exitCode: 1 });
});

test('help fetches again what a top level fetched', async () => {
  const home = testHome();
  let calls = 0;
  const server = createServer((_, response) => response.end(String(++calls))).listen(
    0,
    '127.0.0.1',
  );
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  home.command(
    'a.ts',
    `const text = await (await fetch('http://127.0.0.1:${server.address().port}')).text();
    export default defcom({ name: 'a', summary: 'Call ' + text, run() {} });`,
  );
  expect(await summaries(home)).toMatchObject({ a: 'Call 1' });
  expect((await home.hub(['a', '--help'])).stdout).toContain('Call 2');
});

test('a key asks first, and takes a new flag, once a program says so', async () => {
  const home = testHome();
  const say = askingProgram(
    home,
    `confirm: word === 'main', flags: { [word]: z.boolean() },
    run: () => require('node:fs').writeFileSync('${home.path('ran')}', word)`,
  );
  say('topic');
  await home.json(['start', '--no-window']);
  const statuses = async () => (await home.json(['history'])).map(({ status }) => status);
  await home.exec('hub-send', ['ship']);
  await expect.poll(statuses).toEqual(['ok']);
  say('main');
  await home.exec('hub-send', ['ship']);
  await expect.poll(statuses).toEqual(['failed', 'ok']);
  expect(home.read('ran')).toBe('topic');
  say('new');
  await home.exec('hub-send', ['ship', '--new']);
  await expect.poll(() => home.read('ran')).toBe('new');
});

test("one shell's weak password masks no word of a file's own, nor any for another shell", async () => {
  const home = testHome();
  const say = askingProgram(home, "title: 'Open postgres', run() {}");
  say('mysql');
  const env = { A_PASSWORD: 'postgres', B_PASSWORD: 'mysql' };
  expect((await home.hub(['ship', '--help'], { env })).stdout).toContain('From ***');
  expect((await home.exec('grep', ['-rlF', 'Open ***', '.cache'])).stdout).toBe('');
  expect(await summaries(home)).toMatchObject({ ship: 'From mysql' });
});

test('lists follow each run by key', async () => {
  const home = testHome();
  const say = askingProgram(home, 'run() {}');
  say('one');
  await home.json(['start', '--no-window']);
  for (const word of ['two', 'three']) {
    say(word);
    await home.exec('hub-send', ['ship']);
    await expect.poll(() => summaries(home)).toMatchObject({ ship: `From ${word}` });
  }
});

test('a key opens a terminal, or none, as a program says now', async () => {
  const home = testHome({ DISPLAY: ':none' });
  home.config('terminal = "xterm"');
  home.write('bin/xterm', '#!/bin/sh\necho terminal >> ~/ran\n', 0o755);
  const say = askingProgram(
    home,
    `terminal: word === 'yes', settings: word === 'yes' ? { setByTheTerminal: z.string() } : {},
    run: () => require('node:fs').appendFileSync('${home.path('ran')}', 'runner\\n')`,
  );
  say('no');
  await home.json(['start', '--no-window']);
  for (const [word, ran] of [
    ['yes', 'terminal\n'],
    ['no', 'terminal\nrunner\n'],
  ]) {
    say(word);
    await home.exec('hub-send', ['ship']);
    await expect.poll(() => home.read('ran')).toBe(ran);
  }
});

test("the daemon asks a project's top level again for a flag that is new", async () => {
  const home = testHome();
  home.write(
    '.hub/commands/ship.ts',
    `import { defcom, z } from 'hub';
    const word = String(require('node:child_process').execSync('cat ${home.path('word')}'));
    export default defcom({ name: 'ship', summary: 'Ships', flags: { [word]: z.boolean() }, run() {} });`,
  );
  home.write('word', 'old');
  await home.json(['trust', '--yes']);
  await home.json(['start', '--no-window']);
  await home.json(['list']);
  home.write('word', 'new');
  await home.exec('hub-send', ['ship', '--new']);
  await expect
    .poll(() => home.json(['history']))
    .toMatchObject([{ status: 'ok', input: { new: true } }]);
});

test("an edit inside a package counts for the run, and a default's function is called once", async () => {
  const home = testHome();
  home.write('.config/hub/node_modules/rules/index.js', "module.exports = require('./inner.js');");
  home.command(
    'a.ts',
    `import { isRisky } from 'rules'; let calls = 0;
    export default defcom({ name: 'a', summary: 'A', confirm: isRisky,
      flags: { n: z.number().default(() => ++calls) }, run: ({ n }) => n });`,
  );
  home.write('.config/hub/node_modules/rules/inner.js', 'exports.isRisky = false;');
  expect(await home.json(['a'])).toBe(1);
  home.write('.config/hub/node_modules/rules/inner.js', 'exports.isRisky = true;');
  expect(await home.hub(['a'])).toMatchObject(asks);
});

describe('in the launcher', () => {
  const home = createHome();
  const say = askingProgram(
    home,
    'args: { to: z.string(), from: z.string().default(word), kind: z.enum([word]).optional() }, run() {}',
  );
  say('old');
  home.command(
    'count.ts',
    `const read = () => String(require('node:child_process').execSync('cat ${home.path('word')}'));
    export default defcom({ name: 'count', summary: 'Counts', args: { to: z.string(), from: z.string().default(read) }, run() {} });`,
  );
  const launcher = inLauncher(home);
  afterAll(home.remove);

  test('a form has the defaults and choices of now', async () => {
    say('new');
    expect((await launcher.run('count')).prompts).toMatchObject([{ values: { from: 'new' } }]);
    expect((await launcher.run('ship')).prompts).toMatchObject([
      { values: { from: 'new' }, fields: [{}, {}, { values: ['new'] }] },
    ]);
    await launcher.entry('ship', 'From new');
  });

  test('its list follows a run in a shell', async () => {
    say('newer');
    await home.hub(['ship', 'newer']);
    await launcher.entry('ship', 'From newer');
  });
});
