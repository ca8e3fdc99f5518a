import { linkSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { testHome } from '../../support/home.ts';

const FOLDER = '.config/hub/commands';
const IMPORTS = {
  text: './_words.txt',
  shadowed: './_shadowed',
  'linked-file': './_linked.js',
  'linked-folder': './_lib/index.js',
  'linked-package': 'linked',
  'main-field': 'two-faced',
  'path-alias': '@alias',
  'subpath-import': '#own',
  'jsx-factory': './_markup.tsx',
  'late-file': './_late',
};

test('a command follows an import that comes to lead elsewhere', async () => {
  const home = testHome();
  const write = (name: string, text: string) => home.write(`${FOLDER}/${name}`, text);
  const link = (name: string, target: string) => {
    rmSync(home.path(`${FOLDER}/${name}`), { force: true });
    symlinkSync(home.path(`${FOLDER}/${target}`), home.path(`${FOLDER}/${name}`));
  };
  const pointAt = (age: string) => {
    write('_words.txt', age);
    write(age === 'old' ? '_shadowed.js' : '_shadowed.ts', `export default '${age}';`);
    link('_linked.js', `_${age}/index.js`);
    link('_lib', `_${age}`);
    link('node_modules/linked', `node_modules/.store/${age}`);
    write('node_modules/two-faced/package.json', `{ "main": "${age}.js" }`);
    const path = `./_${age}/index.js`;
    write(
      'tsconfig.json',
      JSON.stringify({
        compilerOptions: { paths: { '@alias': [path] }, jsxFactory: `make.${age}` },
      }),
    );
    write('package.json', JSON.stringify({ imports: { '#own': path } }));
  };
  for (const age of ['old', 'new']) {
    write(`_${age}/index.js`, `export default '${age}';`);
    write(`node_modules/.store/${age}/package.json`, '{}');
    write(`node_modules/.store/${age}/index.js`, `module.exports = '${age}';`);
    write(`node_modules/two-faced/${age}.js`, `module.exports = '${age}';`);
  }
  write(
    '_markup.tsx',
    "const make = { old: () => 'old', new: () => 'new' }; export default <p />;",
  );
  pointAt('old');
  for (const [name, from] of Object.entries(IMPORTS)) {
    home.command(
      `${name}.ts`,
      `import summary from '${from}'; export default defcom({ name: '${name}', summary, run() {} });`,
    );
  }
  const saying = async (age: string) =>
    (await home.json(['list'])).flatMap(({ name, summary }) => (summary === age ? [name] : []));
  const names = Object.keys(IMPORTS).sort();

  expect(await saying('old')).toEqual(names.filter((name) => name !== 'late-file'));
  pointAt('new');
  write('_late.ts', "export default 'new';");
  expect(await saying('new')).toEqual(names);
});

test('a new or edited tsconfig counts for a plain file too', async () => {
  const home = testHome();
  home.command(
    'a.ts',
    `export default defcom({ name: 'a', summary: 'A', run: () => (function () { return this === undefined; })() });`,
  );
  expect(await home.json(['a'])).toBe(false);
  for (const strict of [true, false]) {
    home.write('.config/hub/tsconfig.json', JSON.stringify({ compilerOptions: { strict } }));
    expect(await home.json(['a'])).toBe(strict);
  }
});

test('an edit to a tsconfig that another extends counts', async () => {
  const home = testHome();
  home.write(`${FOLDER}/tsconfig.json`, '{ /* shared */ "extends": ["./_config/base"] }');
  home.command(
    'a.ts',
    `import age from '@alias'; export default defcom({ name: 'a', summary: 'A', run: () => age });`,
  );
  for (const age of ['old', 'new']) {
    home.write(`${FOLDER}/_config/${age}.js`, `export default '${age}';`);
    const compilerOptions = { paths: { '@alias': [`./${age}.js`] } };
    home.write(`${FOLDER}/_config/base.json`, JSON.stringify({ compilerOptions }));
    expect((await home.hub(['a'])).stdout).toBe(age);
  }
});

test.each([
  ['its folder', FOLDER, 'current'],
  ['the file', `${FOLDER}/a.ts`, 'current/a.ts'],
])('a command follows a link of %s to a hard link of itself, as in Nix', async (_, from, to) => {
  const home = testHome();
  for (const age of ['old', 'new']) home.write(`${age}/_age.ts`, `export default '${age}';`);
  home.write(
    'old/a.ts',
    `import { defcom } from 'hub'; import age from './_age.ts';
    export default defcom({ name: 'a', summary: 'A', run: () => age });`,
  );
  linkSync(home.path('old/a.ts'), home.path('new/a.ts'));
  rmSync(home.path(FOLDER), { recursive: true, force: true });
  mkdirSync(dirname(home.path(from)), { recursive: true });
  symlinkSync(home.path(to), home.path(from));
  for (const age of ['old', 'new']) {
    rmSync(home.path('current'), { force: true });
    symlinkSync(age, home.path('current'));
    expect((await home.hub(['a'])).stdout).toBe(age);
  }
});
