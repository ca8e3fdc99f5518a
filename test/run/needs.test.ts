import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { testHome } from '../support/home.ts';
import { commands } from '../support/processes.ts';

const needs = (name: string) => `needs: ['${name}'], run() {}`;
const runs = (name: string) => `run: (_, ctx) => ctx.run('${name}')`;
const both = (a: string, b: string) =>
  `run: (_, ctx) => Promise.all([ctx.run('${a}'), ctx.run('${b}')]).then(() => {})`;

test.each([
  ['a need that runs what needs it', { a: needs('b'), b: runs('c'), c: needs('b') }, /b -> c -> b/],
  ['a need that runs its own caller', { a: needs('b'), b: runs('a') }, /b -> a -> b/],
  [
    'two needs that wait for each other',
    { a: both('x', 'y'), x: needs('p'), y: needs('q'), p: runs('y'), q: runs('x') },
    /p -> y -> q -> x -> p|q -> x -> p -> y -> q/,
  ],
])('%s is named as a cycle', async (_, definitions, circle) => {
  const home = testHome();
  home.command('all.ts', commands(definitions));
  expect(await home.hub(['a'])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(circle),
  });
});

test('two commands that wait for one need are no cycle', async () => {
  const home = testHome();
  home.command(
    'all.ts',
    commands({ a: both('x', 'y'), x: needs('p'), y: needs('p'), p: "run: () => 'once'" }),
  );
  expect(await home.hub(['a'])).toMatchObject({ exitCode: 0, stdout: 'once' });
});

test('a need is loaded, and gets its input, after its own needs have run', async () => {
  const home = testHome();
  home.write('VERSION', '1');
  home.command(
    'release.ts',
    commands({
      release: needs('pack'),
      bump: "run() { fs.writeFileSync('VERSION', '2'); process.env.TAG = 'new'; }",
    }),
  );
  home.command(
    'pack.ts',
    `const version = require('node:fs').readFileSync('${home.path('VERSION')}', 'utf8');
    export default defcom({ name: 'pack', summary: 'Packs', needs: ['bump'],
      flags: { tag: z.string().meta({ env: 'TAG' }) }, run: ({ tag }) => tag + version });`,
  );
  expect(await home.hub(['release'])).toMatchObject({ exitCode: 0, stdout: 'new2' });
});

test.each([
  ['a.ts', "process.cwd().endsWith('bin')"],
  ['b.ts', "process.cwd().endsWith('bin')"],
  ['b.ts', "process.env.PWD.endsWith('bin')"],
  ['b.ts', "require('node:path').resolve('.').endsWith('bin')"],
  ['b.ts', 'new Date().constructor === Date && new Date().getTimezoneOffset() !== 0'],
])('the needs of a need in %s follow %s', async (file, isInner) => {
  const home = testHome();
  const others = { a: needs('b'), inner: "run: () => 'inner'", outer: "run: () => 'outer'" };
  const b = `needs: [${isInner} ? 'inner' : 'outer'], run() {}`;
  home.command('a.ts', commands(others));
  home.command(file, commands(file === 'a.ts' ? { ...others, b } : { b }));
  const from = (cwd: string, TZ: string, ...flags: string[]) =>
    home.hub(['a', ...flags], { cwd, env: { PWD: cwd, TZ } });
  expect((await from(home.dir, 'UTC')).stdout).toBe('outer');
  expect((await from(home.path('bin'), 'Asia/Tokyo')).stdout).toBe('inner');
  expect((await from(home.dir, 'UTC', '--dry-run')).stdout).toBe('hub outer\nhub b\nhub a');
});

test('a top level that fails until its need has run does not lose its command', async () => {
  const home = testHome();
  home.command(
    'all.ts',
    commands({ all: needs('use'), gen: "run: () => fs.writeFileSync('made', 'x')" }),
  );
  home.command(
    'use.ts',
    `const made = String(require('node:child_process').execSync('cat ~/made'));
    export default defcom({ name: 'use', summary: 'Uses', needs: ['gen'], run: () => made });`,
  );
  expect((await home.hub(['all'])).stderr).toContain("cannot load 'use'");
  await home.hub(['gen']);
  for (const _ of [1, 2]) {
    expect(await home.hub(['all'])).toMatchObject({ exitCode: 0, stdout: 'x' });
    rmSync(home.path('made'));
    expect(await home.hub(['use', '--help'])).toMatchObject({ exitCode: 0 });
    expect(await home.hub(['list'])).toMatchObject({
      stdout: expect.stringContaining('Uses'),
      stderr: '',
    });
  }
});
