import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, testHome } from '../support/home.ts';
import { commands, GREET } from '../support/processes.ts';

const one = (name: string, run: string) =>
  `export default defcom({ name: '${name}', summary: '', run: ${run} });`;
const folder = '.config/hub/commands';
const own = async (home) =>
  (await home.json(['list'])).filter(({ source }) => source === 'user').map(({ name }) => name);

test('every kind of export and module counts, and some files are not scanned', async () => {
  const home = testHome();
  home.command(
    'a.ts',
    `export const a = defcom({ name: 'a', summary: '', run() {} }); export const n = 1; export default [a];`,
  );
  home.command(
    'deep/er/b.mjs',
    `await Promise.resolve(); ${one('b', '() => import.meta.dirname')}`,
  );
  home.write(
    `${folder}/c.cjs`,
    `module.exports = require('hub').defcom({ name: 'c', summary: '', run: () => __filename });`,
  );
  for (const file of ['_x.ts', '.x.ts', '_lib/x.ts', 'node_modules/x/x.js'])
    home.command(file, one('x', '() => 1'));
  expect(await own(home)).toEqual(['a', 'b', 'c']);
  expect(await home.json(['b'])).toBe(home.path(`${folder}/deep/er`));
  expect(await home.json(['c'])).toBe(home.path(`${folder}/c.cjs`));
});

test('a command follows its helpers and packages as they come and change', async () => {
  const home = testHome();
  home.command(
    'say.ts',
    `import { word } from './_word.ts'; import shout from 'shout'; ${one('say', '() => shout(word)')}`,
  );
  home.write(`${folder}/_word.ts`, 'export const word: string = "one";');
  expect((await home.hub(['say'])).stderr).toMatch(/say\.ts:2: Could not resolve "shout"/);
  home.write(
    '.config/hub/node_modules/shout/package.json',
    '{"type":"module","exports":{"import":"./i.js"}}',
  );
  home.write('.config/hub/node_modules/shout/i.js', 'export default (text) => text.toUpperCase();');
  expect(await home.json(['say'])).toBe('ONE');
  home.write(`${folder}/_word.ts`, 'export const word: string = "two";');
  expect(await home.json(['say'])).toBe('TWO');
});

test('listing runs no user code once it is indexed', async () => {
  const home = testHome();
  home.command('a.ts', `${commands({ a: 'run() {}' })} note('loads', 'x');`);
  for (const args of [['list'], ['list'], ['a', '--help'], ['search', 'a']]) await home.hub(args);
  expect(home.read('loads')).toBe('x\n');
});

test('each broken file is named, and the rest work', async () => {
  const home = testHome();
  const broken = {
    'syntax.ts': ['\nconst = 1;', ':3: Expected identifier'],
    'throws.ts': ['type A = 1;\n\nthrow new Error("boom");', ':4: boom'],
    'exits.ts': ['process.exit(3);', ':2: its top level calls process.exit(3)'],
    'loops.ts': ['for (;;);', ': its top level timed out'],
    'waits.ts': ['await new Promise(() => {});', ': its top level timed out'],
    'kills.ts': [
      'process.kill(process.pid, "SIGKILL");',
      ': loading it ended the process (SIGKILL)',
    ],
    'typo.js': [
      "export default defcom({ name: 't', summary: '', flag: {}, run() {} });",
      ": command 't': unknown field 'flag'. Did you mean 'flags'?",
    ],
    'norun.js': [
      "export default defcom({ name: 'n', summary: '' });",
      ": command 'n': run: expected a function",
    ],
    'reserved.ts': [one('start', '() => 1'), ": command 'start': name: hub reserves"],
    'twin.ts': [GREET, ": duplicate name 'greet'"],
  };
  home.command('greet.ts', GREET);
  for (const [file, [source]] of Object.entries(broken)) home.command(file, source);
  const { stderr, exitCode } = await home.hub(['list']);
  expect(exitCode).toBe(0);
  for (const [file, [, message]] of Object.entries(broken)) {
    expect(stderr).toContain(home.path(`${folder}/${file}`) + message);
  }
  expect(await home.hub(['greet', 'Ada'])).toMatchObject({
    stdout: 'Hello, Ada',
    stderr: expect.stringContaining('twin.ts'),
  });
  expect(await home.hub(['syntax'])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('syntax.ts:3'),
  });
});

test("a bundled subcommand takes no argument from the user's command", async () => {
  const home = testHome();
  home.command('a.ts', commands({ config: 'args: { verb: z.string() }, run: ({ verb }) => verb' }));
  expect(await home.json(['config', 'show'])).toBe('show');
});

test('a broken override does not hand its name back to the bundled command', async () => {
  const home = testHome();
  home.command('mine.ts', one('calc', '() => "mine"'));
  expect(await home.json(['calc'])).toBe('mine');
  home.command('mine.ts', 'oops(');
  expect(await home.hub(['calc', '1'])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('mine.ts:2'),
  });
});

test("stack traces point into the user's files", async () => {
  const home = testHome();
  const helper = home.write(
    `${folder}/_my lib/é.ts`,
    'type A = 1;\nexport function fail(): never {\n  throw new TypeError("no");\n}',
  );
  const file = home.command(
    'a.ts',
    `import { fail } from './_my lib/é.ts';\n${one('a', '() => fail()')}`,
  );
  const lines = (await home.hub(['a'])).stderr.split('\n').map((line) => line.trim());
  expect(lines).toEqual([
    'hub: TypeError: no',
    `at fail (${helper}:3:9)`,
    expect.stringContaining(`(${file}:3:`),
  ]);
});

test("an error that a command prints itself points into the user's file too", async () => {
  const home = testHome();
  const file = home.command('a.ts', one('a', '() => console.log(new Error("no"))'));
  expect((await home.hub(['a'])).stdout).toContain(`Error: no\n    at run (${file}:2:`);
});

test('a file may use decorators, JSON, zod by its name and a computed import', async () => {
  const home = testHome();
  home.write(`${folder}/_data.json`, '{ "n": 1 }');
  home.write(`${folder}/_late.mjs`, 'export const n = 3;');
  home.command(
    'a.ts',
    `import data from './_data.json' with { type: 'json' };
    import * as zod from 'zod';
    import { z as named } from 'zod';
    class A { @((method) => () => method() + 1) two() { return 1; } }
    const late = new URL('_late.mjs', import.meta.url).href;
    ${one('a', 'async () => [data.n, new A().two(), zod.number().parse((await import(late)).n), named === z]')}`,
  );
  expect(await home.json(['a'])).toEqual([1, 2, 3, true]);
});

test("the namespace of one of Node's modules is what Node gives", async () => {
  const home = testHome();
  const code = `import * as events from 'node:events'; import * as os from 'node:os';
    import whole from 'node:os';
    const facts = () => [
      typeof events, Object.prototype.toString.call(os), 'default' in os, Object.keys(os),
      { ...os }.default === whole, Reflect.set(os, 'added', 1), 'added' in whole,
    ];`;
  home.command('a.ts', `${code} ${one('a', 'facts')}`);
  home.write('plain.mjs', `${code} console.log(JSON.stringify(facts()));`);
  const { stdout } = await home.exec(process.execPath, [home.path('plain.mjs')]);
  expect(await home.json(['a'])).toEqual(JSON.parse(stdout));
});

test.each(['', 'await 0;', "import os from 'node:os'; os;"])(
  'text that looks like compiled code stays as it is %s',
  async (top) => {
    const home = testHome();
    const text = `
var os = __toESM(require("node:os"));
var __toESM = (mod, isNodeMode, target) => hubMaybeImport(hubImportMaybe(import(x)));`;
    const run = `async () => [\`${text}\`, hubImport++, (await import(String('os'))).EOL]`;
    home.command('a.ts', `${top} let hubImport = 1; ${one('a', run)}`);
    expect(await home.json(['a'])).toEqual([text, 1, '\n']);
  },
);

test('a file is strict where the first release made it so, and only there', async () => {
  const home = testHome();
  const isStrict = '() => (function () { return this === undefined; })()';
  home.write('.config/hub/node_modules/legacy/index.js', 'exports.a = 1;');
  home.write(`${folder}/typed/tsconfig.json`, '{ "compilerOptions": { "strict": true } }');
  home.command('typed/a.ts', one('typed', isStrict));
  home.command('package.ts', `import 'legacy'; ${one('package', isStrict)}`);
  home.command('awaits.ts', `await 0; ${one('awaits', isStrict)}`);
  home.command('plain.js', one('plain', isStrict));
  home.write(
    `${folder}/script.cjs`,
    `import('legacy');
    module.exports = require('hub').defcom({ name: 'script', summary: '', run: ${isStrict} });`,
  );
  const expected = { typed: true, package: true, awaits: true, plain: false, script: false };
  for (const [name, mode] of Object.entries(expected))
    expect([name, await home.json([name])]).toEqual([name, mode]);
});

test("zod's locales are one object", async () => {
  const home = testHome();
  home.command('a.ts', one('a', '() => [z.locales === z.core.locales, typeof z.locales.de]'));
  expect(await home.json(['a'])).toEqual([true, 'function']);
});

test.each([
  ['CommonJS', ''],
  ['an ES module', 'await 0;'],
])("a computed name finds 'hub' and a package from a file that is %s", async (_, top) => {
  const home = testHome();
  home.write(`${folder}/node_modules/four/index.js`, 'module.exports = 4;');
  const file = home.command(
    'a.ts',
    `${top} const load = async (name) => [await import(name), require(name)];
    export const b = defcom({ name: 'b', summary: '', run() { throw new Error('no'); } });
    ${one(
      'a',
      `async () => [
        [...(await load('hub')), ...(await load('defcom-hub'))].map((api) => api.defcom === defcom),
        (await load('four'))[0].default,
        { import(text) { return text; } }.import('import(name)'),
      ]`,
    )}`,
  );
  expect(await home.json(['a'])).toEqual([[true, true, true, true], 4, 'import(name)']);
  expect((await home.hub(['b'])).stderr).toContain(`(${file}:3:`);
});

test('files saved with a BOM, CRLF or as UTF-16 load, through a symlink too', async () => {
  const home = testHome();
  const source = (name) => `\uFEFFimport { defcom } from 'hub';\r\n${one(name, '() => "é"')}`;
  home.write('dotfiles/a.ts', source('a'));
  home.write('dotfiles/b.ts', Buffer.from(source('b'), 'utf16le'));
  fs.mkdirSync(home.path('.config/hub'), { recursive: true });
  fs.symlinkSync(home.path('dotfiles'), home.path(folder));
  fs.symlinkSync(home.path('dotfiles'), home.path('dotfiles/again'));
  expect([await own(home), await home.json(['b'])]).toEqual([['a', 'b'], 'é']);
});

test('hub new writes a command that runs, has types, and is never overwritten', async () => {
  const home = testHome();
  const file = await home.json(['new', 'repo', 'sync']);
  expect(await home.json(['repo', 'sync', 'Ada'])).toBe('Hello, Ada');
  expect((await home.hub(['new', 'repo', 'sync'])).exitCode).toBe(1);
  expect((await home.hub(['new', '../x'])).exitCode).toBe(2);

  const check = () => home.exec(join(ROOT, 'node_modules/.bin/tsc'), ['-p', '.config/hub']);
  home.command(
    'node.ts',
    `import { hostname } from 'node:os'; export const all = [markdown, z]; ${one('n', 'async (_, ctx) => hostname() + (await ctx.sh`id`).stdout.trim()')}`,
  );
  expect(await check()).toMatchObject({ exitCode: 0, stdout: '' });
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('(loud ?', '(loud.length ?'));
  expect((await check()).stdout).toContain("Property 'length' does not exist on type 'boolean'");
});

test('hub edit opens the file, even a broken one', async () => {
  const home = testHome();
  const env = { VISUAL: home.write('bin/code', '#!/bin/sh\necho "$@" >> $HOME/opened', 0o755) };
  const files = [home.command('greet.ts', GREET), home.command('bad.ts', 'oops(')];
  for (const [at, name] of ['greet', 'bad'].entries()) {
    expect((await home.hub(['edit', name], { env })).exitCode).toBe(0);
    await expect.poll(() => home.read('opened')).toContain(files[at]);
  }
});

test('among hundreds of files, a run still follows edits, new files and subcommands', async () => {
  const home = testHome();
  for (let n = 0; n < 200; n++) home.command(`filler-${n}.ts`, one(`filler-${n}`, '() => 0'));
  const repo = (result: string) =>
    commands({ repo: `args: { words: z.array(z.string()) }, run: () => '${result}'` });
  home.command('main.ts', repo('first'));
  home.command('repo-more.ts', one('other', '() => 0'));
  const twice = async (...args: string[]) => [await home.json(args), await home.json(args)];

  expect(await twice('repo', 'a')).toEqual(['first', 'first']);
  home.command('main.ts', repo('second'));
  expect(await twice('repo', 'a')).toEqual(['second', 'second']);
  home.command('added.ts', one('repo a', '() => "added"'));
  expect(await twice('repo', 'a')).toEqual(['added', 'added']);
  home.command('repo-more.ts', one('repo b', '() => "namesake"'));
  expect(await twice('repo', 'b')).toEqual(['namesake', 'namesake']);
  home.command('filler-0.ts', one('repo c', '() => "unrelated"'));
  expect(await twice('repo', 'c')).toEqual(['unrelated', 'unrelated']);
  home.config('[aliases]\nrepo = "filler-1"');
  expect(await home.json(['repo'])).toBe(0);
});

test('a key pressed right after a save sees it', async () => {
  const home = testHome();
  const repo = 'args: { words: z.array(z.string()) }, run: () => note("ran", "old")';
  home.command('main.ts', commands({ repo }));
  home.command('other.ts', one('other', '() => 0'));
  const { pid } = await home.json(['start', '--no-window']);
  // Held, so that it learns of the save and the key at the same moment.
  process.kill(pid, 'SIGSTOP');
  home.command('other.ts', commands({ 'repo sync': 'run: () => note("ran", "new")' }));
  await home.exec('hub-send', ['repo', 'sync']);
  process.kill(pid, 'SIGCONT');
  await expect.poll(() => home.read('ran')).toBe('new\n');
});

test.each(['', 'await null;'])('a CommonJS package may compute its exports %s', async (first) => {
  const home = testHome();
  const install = (name, source) => home.write(`.config/hub/node_modules/${name}/index.js`, source);
  install('legacy', "for (const name of ['pad']) exports[name] = () => name;");
  install('callable', "module.exports = Object.assign(() => 'called', { ['e' + 'x']: 1 });");
  install('built', "exports.__esModule = true; exports.default = 'inner';");
  home.command(
    'a.ts',
    `import { pad } from 'legacy'; import * as all from 'legacy';
    import call, { ex } from 'callable'; import built from 'built'; ${first}
    ${one('a', "async () => [pad(), all.pad(), (await import('legacy')).pad(), call(), ex, built.default]")}`,
  );
  expect(await home.json(['a'])).toEqual(['pad', 'pad', 'pad', 'called', 1, 'inner']);
});

test('require.resolve finds a package', async () => {
  const home = testHome();
  const main = home.write('.config/hub/node_modules/legacy/index.js', '');
  home.command('a.ts', one('a', "() => require.resolve('legacy')"));
  expect(await home.json(['a'])).toBe(main);
});

test('import.meta.resolve starts from the file that calls it', async () => {
  const home = testHome();
  const modern = '.config/hub/node_modules/modern';
  home.write(`${modern}/package.json`, '{ "exports": { "import": "./main.mjs" } }');
  const main = home.write(`${modern}/main.mjs`, '');
  home.write(`${folder}/_lib/where.ts`, 'export const { resolve } = import.meta;');
  const names = "['hub', 'modern', 'fs', './x.txt']";
  home.command(
    'a.ts',
    `import { resolve } from './_lib/where.ts';
    ${one('a', `() => [resolve('./x.txt'), ...${names}.map((name) => import.meta.resolve(name))]`)}`,
  );
  expect(await home.json(['a'])).toEqual([
    `file://${home.path(folder)}/_lib/x.txt`,
    `file://${ROOT}/dist/api.js`,
    `file://${main}`,
    'node:fs',
    `file://${home.path(folder)}/x.txt`,
  ]);
});

test.each(['a.ts', 'a.mts'])("Node's own modules import in %s as Node gives them", async (file) => {
  const home = testHome();
  const imports = `import * as fs from 'node:fs'; import own from 'node:fs';
    import assert, * as asserts from 'node:assert'; import Emitter from 'node:events';`;
  const facts = `[fs.default === own, own === require('fs'), 'readFile' in fs, typeof fs.missing,
    Object.keys(fs).includes('statSync'), fs.existsSync('/'), asserts.ok === assert.ok,
    assert(true) === undefined, new (class extends Emitter {})().listenerCount('x')].join()`;
  home.command(file, `${imports}\n${one('a', `() => ${facts}`)}`);
  expect((await home.hub(['a'])).stdout).toBe('true,true,true,undefined,true,true,true,true,0');
});

test('a file that gives a name twice is not its own rival', async () => {
  const home = testHome();
  home.command(
    'a.ts',
    "export default [1, 2].map((n) => defcom({ name: 'a', summary: 'A', run: () => n }));",
  );
  expect(await home.hub(['a'])).toMatchObject({ stdout: '1', stderr: '' });
  expect((await home.hub(['list'])).stderr).toContain("duplicate name 'a'");
});
