import { expect, test } from 'vitest';
import { testHome } from '../../support/home.ts';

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
