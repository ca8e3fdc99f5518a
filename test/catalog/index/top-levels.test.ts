import { afterAll, describe, expect, test } from 'vitest';
import { createHome, type Home, testHome } from '../../support/home.ts';
import { expectGone, pidsIn } from '../../support/processes.ts';
import { inLauncher } from '../launcher.ts';
import { summaries } from './summaries.ts';

const SEEN = `[' x '.trim(), typeof shared, process.env.LEFT, [].last, require('node:os').EOL.length,
  require('node:path').basename('/a/b'), process.cwd() === '/', Object.isFrozen(Math)].join()`;

test("a file's top level sees nothing of the files that were indexed before it", async () => {
  const home = testHome();
  const patches = [
    "String.prototype.trim = () => 'patched'; Array.prototype.last = 1;",
    "globalThis.shared = 1; process.env.LEFT = 'over'; process.chdir('/');",
    "require('node:path').basename = () => 'patched'; throw new Error('and it fails');",
    'Object.freeze(Math);',
    "import 'polyfill'; [].last();",
    "import 'polyfill'; [].last();",
  ];
  home.write('.config/hub/node_modules/polyfill/index.js', 'Array.prototype.last = () => 1;');
  const command = (name: string, summary: string) =>
    `export default defcom({ name: '${name}', summary: ${summary}, run() {} });`;
  for (const [at, patch] of patches.entries()) {
    home.command(`${at}a.ts`, `${patch}\n${command(`patch${at}`, "'Patches'")}`);
    home.command(`${at}b.ts`, command(`look${at}`, SEEN));
  }
  const rows = await home.json(['list']);
  const named = (start: string) => rows.filter(({ name }) => name.startsWith(start));
  expect(named('look').map(({ summary }) => summary)).toEqual(
    patches.map(() => 'x,undefined,,,1,b,false,false'),
  );
  expect(named('patch').map(({ name }) => name.at(-1))).toEqual(['0', '1', '3', '4', '5']);
});

test('a top level sees .env as a run does, and its secrets stay out of the index', async () => {
  const home = testHome();
  home.command(
    'city.ts',
    `const { CITY, API_TOKEN } = process.env;
    if (!CITY) throw new Error('no city for ' + API_TOKEN);
    export default defcom({ name: 'city', summary: CITY, expose: true, run: () => CITY,
      flags: { token: z.string().default(API_TOKEN), more: z.array(z.string()).default([API_TOKEN]) } });`,
  );
  const leaks = () => home.exec('grep', ['-rl', 'canary', '.cache']);
  home.write('.config/hub/.env', 'API_TOKEN=canary\n');
  expect((await home.hub(['city'])).stderr).toContain('no city for ***');
  expect(await leaks()).toMatchObject({ exitCode: 1 });
  for (const city of ['Oslo', 'Lima']) {
    home.write('.config/hub/.env', `API_TOKEN=canary\nCITY=${city}\n`);
    expect(await home.json(['city'])).toBe(city);
    expect(await home.json(['list'])).toContainEqual(expect.objectContaining({ summary: city }));
  }
  expect(await leaks()).toMatchObject({ exitCode: 1 });
});

/** Writes a command whose summary is an expression, in which `at` gives a path in the home. */
const summarised = (home: Home, name: string, summary: string, before = '') =>
  home.command(
    `${name}.ts`,
    `import * as fs from 'node:fs'; import { readFile } from 'node:fs/promises'; ${before}
    const at = (path) => process.env.HOME + '/' + path;
    export default defcom({ name: '${name}', summary: String(${summary}), run() {} });`,
  );

test('a change to what a top level read counts at once', async () => {
  const home = testHome();
  const reader = "module.exports = require('fs').readFileSync(process.env.HOME + '/word', 'utf8');";
  home.write('.config/hub/node_modules/word/index.js', reader);
  const cases = {
    sync: ["fs.readFileSync(at('word'))", 'old', 'new'],
    awaited: ["await readFile(new URL('../../../word', import.meta.url))", 'old', 'new'],
    stream: ["await fs.createReadStream(at('word')).toArray()", 'old', 'new'],
    required: ["require(at('word.json'))", 'old', 'new'],
    folder: ["fs.readdirSync(at('flat'))", 'old', 'new,old'],
    tree: ["fs.readdirSync(at('tree'), { recursive: true }).length", '2', '3'],
    absent: ["fs.existsSync(at('flat/new'))", 'false', 'true'],
    first: ["require('word')", 'old', 'new'],
    second: ["require('word')", 'old', 'new'],
  };
  for (const [name, [summary]] of Object.entries(cases)) summarised(home, name, summary);
  for (const [at, word] of ['old', 'new'].entries()) {
    for (const path of ['word', `flat/${word}`, `tree/deep/${word}`]) home.write(path, word);
    home.write('word.json', `"${word}"`);
    expect(await summaries(home)).toMatchObject(
      Object.fromEntries(Object.entries(cases).map(([name, row]) => [name, row[at + 1]])),
    );
  }
});

test('a relative path is read in the folder of each call', async () => {
  const home = testHome();
  summarised(home, 'here', "fs.readFileSync('word')");
  for (const word of ['one', 'two']) home.write(`${word}/word`, word);
  for (const word of ['one', 'two'])
    expect(await summaries(home, { cwd: home.path(word) })).toMatchObject({ here: word });
});

test("writing a log, or reading the kernel's files, does not have a file indexed again", async () => {
  const home = testHome();
  const reads = "fs.readFileSync('/proc/self/stat') && z.string() && 'Logs'";
  summarised(home, 'logs', `fs.appendFileSync(at('log'), Buffer.from('x')) ?? (${reads})`);
  for (const _ of [1, 2, 3]) expect(await summaries(home)).toMatchObject({ logs: 'Logs' });
  expect(home.read('log')).toBe('x');
});

test("a package's state does not pass from one file to the next", async () => {
  const home = testHome();
  home.write('.config/hub/node_modules/common/index.js', 'exports.list = [];');
  home.write('.config/hub/node_modules/modern/index.js', 'export const list = [];');
  home.write('.config/hub/node_modules/modern/package.json', '{ "type": "module" }');
  const froms = { a: 'common', b: 'common', c: 'modern', d: 'modern' };
  for (const [name, from] of Object.entries(froms))
    summarised(home, name, 'list.push(0)', `import { list } from '${from}';`);
  expect(await summaries(home)).toMatchObject({ a: '1', b: '1', c: '1', d: '1' });
});

test('an error outside the top level is named too', async () => {
  const home = testHome();
  home.write('.config/hub/commands/plain.cjs', "module.exports = { get x() { throw 'no y'; } };");
  home.write('folder/file', '');
  const leave = "process.chdir('..'); require('node:fs').rmSync('folder', { recursive: true });";
  home.command('vanish.ts', leave);
  const { stderr } = await home.hub(['list'], { cwd: home.path('folder') });
  expect(stderr).toMatch(/plain\.cjs.*no y/);
  expect(stderr).toMatch(/vanish\.ts.*ENOENT/);
});

describe('in the daemon', () => {
  const home = createHome();
  home.write('word', 'old');
  summarised(home, 'word', "fs.readFileSync(at('word'))");
  summarised(home, 'own', "fs.appendFileSync(at('own'), 'x') ?? fs.readFileSync(at('own')).length");
  const launcher = inLauncher(home);
  afterAll(home.remove);

  test('the launcher opens with what is there now', async () => {
    await launcher.entry('word', 'old');
    home.write('word', 'new');
    await launcher.entry('word', 'new');
  });

  test('a top level that changes what it reads is not indexed over and over', async () => {
    // Each call of `hub status` reaches the daemon, and takes longer than a watch does to fire.
    const isAtRest = async () => {
      const before = home.read('own');
      for (const _ of [1, 2, 3, 4, 5]) await home.hub(['status']);
      return home.read('own') === before;
    };
    await expect.poll(isAtRest).toBe(true);
  });
});

test.each([
  ['SIGINT', 'await new Promise(() => {});'],
  ['SIGKILL', 'await new Promise(() => {});'],
  ['SIGKILL', 'await new Promise(setImmediate); while (true);'],
] as const)('%s during indexing leaves no indexer: %s', async (signal, hang) => {
  const home = testHome();
  home.write('ready', '');
  home.command(
    'a.ts',
    `require('node:fs').writeFileSync(process.env.HOME + '/ready', process.pid + '\\n');
    ${hang}`,
  );
  const run = home.hub(['a']);
  const pids = await pidsIn(home, 'ready');
  run.kill(signal);
  await run;
  await expectGone(...pids);
});

test('a key sees a change to a command that only its alias leads to', async () => {
  const home = testHome();
  const data = home.write('data', 'old');
  home.command('a.ts', "export default defcom({ name: 'a', summary: 'A', run() {} });");
  home.command(
    'b.ts',
    `import { readFileSync, writeFileSync } from 'node:fs';
    const flag = readFileSync('${data}', 'utf8');
    export default defcom({ name: 'a', aliases: ['b'], summary: 'B', flags: { [flag]: z.boolean() },
      run: () => writeFileSync('${home.path('ran')}', flag) });`,
  );
  await home.json(['start', '--no-window']);
  for (const flag of ['old', 'new']) {
    if (flag === 'new') home.write('data', flag);
    await home.exec('hub-send', ['b', `--${flag}`]);
    await expect.poll(() => home.read('ran')).toBe(flag);
  }
});
