import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createHome, ROOT } from '../support/home.ts';
import { commands, GREET } from '../support/processes.ts';

const home = createHome();
afterAll(home.remove);

beforeAll(() => {
  home.command('greet.ts', GREET);
  home.command(
    'all.ts',
    commands({
      serve: `aliases: ['srv'], args: { files: z.array(z.string()) }, flags: {
        port: z.number().int().max(65535).default(80).describe('Where to listen').meta({ short: 'p', env: 'PORT' }),
        mode: z.enum(['fast', 'safe']).default('safe'),
        daemon: z.boolean().default(true),
        verbose: z.number().meta({ short: 'v', count: true }),
      }, run: (input) => input`,
      add: 'args: { a: z.number(), b: z.number() }, flags: { unit: z.string() }, run: ({ a, b }) => a + b',
      typed: `flags: { when: z.date(), big: z.bigint(), point: z.object({ x: z.number() }), n: z.string().transform((s) => s.length) },
        run: ({ when, big, point, n }) => [when.getUTCFullYear(), big + 1n, point.x, n]`,
      'repo remote add': 'args: { name: z.string() }, run: ({ name }) => "added " + name',
      'repo clone': 'run: () => "cloned"',
      rows: `run: (_, ctx) => { console.log('noise'); ctx.log('more', 1); return [{ a: '日本', b: 1 }, { a: 'x', c: null }]; }`,
      where: 'run: (_, ctx) => [ctx.cwd, ctx.front, fs.readFileSync(0, "utf8")]',
      echo: 'args: { text: z.string() }, run: ({ text }, ctx) => ctx.sh`printf %s ${text}`',
      child: 'run: (_, ctx) => ctx.sh`sh -c ${"echo why >&2; exit 7"}`',
      absent: 'run: (_, ctx) => ctx.sh`no-such-program`',
      background: 'run: (_, ctx) => ctx.sh`sh -c ${"sleep 600 & echo $!"}`',
      switches: 'run: (_, ctx) => ["a", "b", "c"].filter(ctx.feature)',
      exits: 'run: () => process.exit(9)',
      shown: 'run: (_, ctx) => ctx.sh({ stdio: "inherit" })`echo shown`',
      several: 'run: (_, ctx) => Promise.all([ctx.sh`echo a`, ctx.sh`echo b`])',
      objects: 'run: () => [Buffer.from("é"), new URL("http://a/b"), new Error("c")]',
      yields: 'async *run() { yield 1; yield 2; }',
      thrown: 'run() { throw { status: 5 }; }',
      none: 'run: () => Promise.any([Promise.reject(new Error("a")), Promise.reject("b")])',
      unheard: 'run(_, ctx) { ctx.launch(["no-such-program"]); }',
      stray: 'run: () => new Promise(() => setTimeout(() => { throw new Error("late"); }))',
      leaks: 'run: () => { setInterval(() => {}, 1000); return "done"; }',
      long: 'run: () => "y".repeat(2 ** 20)',
      flood: 'run: () => { for (;;) console.log("y"); }',
      risky: 'confirm: "Really?", needs: ["base"], run: () => "did it"',
      asks: 'run: (_, ctx) => ctx.ask("Name?")',
      base: 'run: () => "base"',
      left: 'needs: ["base"], run: () => "left"',
      top: 'needs: ["left", "base", "greet Ada"], run: (_, ctx) => ctx.run("left")',
      loop: 'needs: ["base", "loop2"], run() {}',
      loop2: 'needs: ["loop"], run() {}',
      forever: 'run: (_, ctx) => ctx.run("forever")',
      count:
        'run(_, { store }) { store.set("n", (store.get("n") ?? 0) + 1); return store.get("n"); }',
      gated: 'requires: ["no-such-program"], run() {}',
      shy: 'hidden: true, run: () => "boo"',
      login:
        'flags: { token: z.string().meta({ secret: true }) }, run({ token }, ctx) { ctx.log(token); throw new Error("bad " + token); }',
    }),
  );
});

const run = async (line: string | string[], options = {}) => {
  const { stdout, stderr, exitCode } = await home.hub(
    Array.isArray(line) ? line : line.split(' '),
    options,
  );
  return { stdout, stderr, exitCode };
};
const prints = (stdout: string) => ({ stdout, stderr: '', exitCode: 0 });

test.each([
  ['greet Ada', 'Hello, Ada'],
  ['greet Ada -l', 'HELLO, Ada!'],
  ['run greet --loud -- -Ada', 'HELLO, -Ada!'],
  ['--json greet Ada', '"Hello, Ada"'],
  [
    'srv a -vvvp8080 b --no-daemon --json',
    '{"files":["a","b"],"port":8080,"mode":"safe","daemon":false,"verbose":3}',
  ],
  ['add -5 0x10 --unit m', '11'],
  [
    'typed --when 2020-06-01 --big 9007199254740993 --point {"x":4} --n abc',
    '2020\n9007199254740994\n4\n3',
  ],
  ['repo remote add origin', 'added origin'],
  ['rows', 'noise\nmore 1\na     b  c\n日本  1\nx'],
  ['top', 'base\nleft\nHello, Ada\nleft'],
  ['risky --yes', 'base\ndid it'],
  ['shown', 'shown'],
  ['switches --feature a,b --feature c=false', 'a\nb'],
  ['several', 'a\nb'],
  ['objects', 'é\nhttp://a/b\nError: c'],
  ['objects --json', '["é","http://a/b","Error: c"]'],
  ['yields', '1\n2'],
  ['shy', 'boo'],
  ['run --dry-run top', 'hub base\nhub left\nhub greet --no-loud Ada\nhub top'],
])('hub %s', async (line, stdout) => {
  expect(await run(line)).toEqual(prints(stdout));
});

test.each([
  ['gret', 127, "hub: unknown command 'gret'\nDid you mean 'greet'?"],
  ['repo clon', 127, "Did you mean 'repo clone'?"],
  ['add', 2, 'hub: add: missing <a>, <b>, --unit'],
  ['add 1 x --unit m', 2, "<b>: expected a number, got 'x'"],
  ['serve --port=', 2, "--port: expected a number, got ''"],
  [
    'serve -p 70000 --mode slow',
    2,
    "--port: expected number to be <=65535, got 70000\n--mode: expected one of fast, safe, got 'slow'",
  ],
  ['greet a b', 2, "unexpected argument 'b': expected only <who>"],
  ['--nope', 2, "unknown option '--nope'"],
  ['risky', 2, 'Pass --yes to confirm.'],
  ['asks', 2, 'cannot ask "Name?"'],
  ['child', 7, '\nwhy'],
  ['absent', 1, "'no-such-program' is not installed"],
  ['exits', 9, ''],
  ['thrown', 1, 'hub: { status: 5 }'],
  ['none', 1, 'rejected: a; b'],
  ['unheard', 1, 'no-such-program'],
  ['stray', 1, 'hub: late'],
  ['loop', 1, 'needs form a cycle: loop -> loop2 -> loop'],
  ['forever', 1, 'more than 64 deep'],
  ['gated', 1, "'gated' needs no-such-program, which is not installed"],
])('hub %s exits %i', async (line, exitCode, stderr) => {
  expect(await run(line)).toEqual({
    stdout: '',
    exitCode,
    stderr: expect.stringContaining(stderr),
  });
});

test('a value comes from the line, then its variable, then the config, then the schema', async () => {
  const port = async (args: string[], env = {}) =>
    (await home.json(['serve', ...args], { env })).port;
  expect(await port([])).toBe(80);
  home.config('[defaults.serve]\nport = 81\n[aliases]\nhi = "greet -l"');
  expect([
    await port([]),
    await port([], { PORT: '82' }),
    await port(['-p83'], { PORT: '82' }),
  ]).toEqual([81, 82, 83]);
  expect((await run('serve', { env: { PORT: 'x' } })).stderr).toContain("got 'x' from $PORT");
  expect(await run('hi Ada')).toEqual(prints('HELLO, Ada!'));
  home.config('[defaults.serve]\nprot = 81');
  expect((await run('serve')).stderr).toMatch(/no arg or flag 'prot'\nDid you mean 'port'/);
  home.config('');
});

test('a default that nothing reads is named with its line', async () => {
  home.config('[defaults.greet]\nlod = true\n');
  const [greeted, listed] = [await run('greet Ada'), await run('list')];
  home.config('');
  expect(greeted.stderr).toContain("config.toml:2: 'greet' has no arg or flag 'lod'");
  expect(listed.stderr).toContain("config.toml:2: no command reads 'defaults.greet.lod'");
});

test('under --json, stdout holds only the result', async () => {
  expect(await run('rows --json')).toEqual({
    stdout: '[{"a":"日本","b":1},{"a":"x","c":null}]',
    stderr: 'noise\nmore 1',
    exitCode: 0,
  });
});

test("stdin and cwd are the caller's", async () => {
  const cwd = home.path('bin');
  expect(await home.json(['where'], { cwd, input: 'piped' })).toEqual([cwd, 'cli', 'piped']);
});

test('what a command asks of the desktop is done even if it is not awaited', async () => {
  home.write('bin/notify-send', '#!/bin/sh\nsleep 0.2; echo "$3" > "$HOME/notified"', 0o755);
  home.command('hasty.ts', commands({ hasty: 'run(_, ctx) { ctx.notify("hello"); }' }));
  expect(await run('hasty')).toEqual(prints(''));
  expect(home.read('notified')).toBe('hello\n');
});

test('a value never meets a shell', async () => {
  const text = `a "b" 'c' $(touch x); *`;
  expect(await run(['echo', text])).toEqual(prints(text));
});

test('a program that leaves a child behind is over when it exits', async () => {
  const { stdout, exitCode } = await run('background');
  expect(exitCode).toBe(0);
  expect(process.kill(Number(stdout))).toBe(true);
});

test('a closed pipe ends the run quietly', async () => {
  const { stdout, stderr } = await home.exec('bash', [
    '-c',
    'hub flood | head -1; echo ${PIPESTATUS[0]}',
  ]);
  expect({ stdout, stderr }).toEqual({ stdout: 'y\n141', stderr: '' });
});

test('an interval ends with the run, and a line says so', async () => {
  const stderr = 'hub: the end of the run cut off a timer; await what must finish';
  expect(await run('leaks')).toEqual({ ...prints('done'), stderr });
});

test.runIf(process.platform === 'linux').each([
  ['hub base >/dev/full', 1, 'ENOSPC: no space left on device, write'],
  ['hub base --json >/dev/full', 1, 'ENOSPC: no space left on device, write'],
  ['hub stray 2>/dev/full', 1, 'late'],
  ['hub long | true', 141, 'exited with code 141'],
])('%s is recorded as it exits', async (line, exitCode, error) => {
  expect((await home.exec('bash', ['-o', 'pipefail', '-c', line])).exitCode).toBe(exitCode);
  expect((await home.json(['history']))[0]).toMatchObject({ status: 'failed', exitCode, error });
});

test('colour follows NO_COLOR', async () => {
  expect((await run('gret', { env: { FORCE_COLOR: '1' } })).stderr).toContain('\x1b[');
  expect((await run('gret', { env: { FORCE_COLOR: '1', NO_COLOR: '1' } })).stderr).not.toContain(
    '\x1b[',
  );
});

test('saved values outlive the process', async () => {
  expect([await home.json(['count']), await home.json(['count'])]).toEqual([1, 2]);
});

test('a secret input is masked in the error and the history', async () => {
  expect((await run('login --token s3cret')).stderr).toContain('hub: bad ***');
  expect(await home.json(['history', 'show'])).toMatchObject({
    input: {},
    output: '***\n',
    error: 'bad ***',
  });
});

describe('help', () => {
  test('of a command gives types, defaults and variables', async () => {
    const { stdout } = await run('serve --help');
    expect(stdout).toContain('Usage: hub serve [files...] [options]');
    expect(stdout).toMatch(/-p, --port <integer> +Where to listen \(default: 80; env: PORT\)/);
    expect(stdout).toMatch(/--mode <value> +\(one of: fast, safe; default: safe\)/);
    expect(stdout).toContain('--no-daemon');
    expect(await run('help serve')).toEqual(prints(stdout));
  });

  test('of a group lists its commands', async () => {
    expect((await run('repo')).stdout).toMatch(/repo clone +About repo clone\n +repo remote add/);
    expect((await run('repo remote --help')).stdout).not.toContain('clone');
  });

  test('is what bare hub gives off a terminal', async () => {
    const { stdout } = await home.hub([]);
    expect(stdout).toMatch(/Your commands:[\s\S]*greet +Say hello[\s\S]*start +Start the daemon/);
    expect(stdout).not.toContain('shy');
  });

  test('--version', async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(await run('--version')).toEqual(prints(version));
  });
});

test('list leaves out hidden and unavailable commands, and --all says why', async () => {
  const find = (rows, name) => rows.find((row) => row.name === name);
  const [some, all] = [await home.json(['list']), await home.json(['list', '--all'])];
  expect(find(some, 'greet')).toMatchObject({
    title: 'greet',
    summary: 'Say hello',
    source: 'user',
    file: home.path('.config/hub/commands/greet.ts'),
  });
  expect([find(some, 'shy'), find(some, 'gated')]).toEqual([undefined, undefined]);
  expect(find(all, 'shy').hidden).toBe(true);
  expect(find(all, 'gated').unavailable).toContain('no-such-program');
});
