import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { stillStands } from '../../../src/catalog/index/layout.ts';
import { scan } from '../../../src/catalog/index/scan.ts';
import { writeCacheFile } from '../../../src/system/files/cache-file.ts';
import { type Home, testHome } from '../../support/home.ts';

const relink = (home: Home, target: string, link: string) => {
  fs.rmSync(home.path(link), { force: true });
  fs.symlinkSync(home.path(target), home.path(link));
};
const becomeFolder = (home: Home, path: string) => {
  fs.rmSync(home.path(path));
  home.write(`${path}/new.ts`, '');
};

test.each<[string, (home: Home) => unknown]>([
  ['a file is added deep down', (home) => home.write('root/a/b/new.ts', '')],
  ['a file is added behind a link', (home) => home.write('outside/one/new.ts', '')],
  ['a file is removed', (home) => fs.rmSync(home.path('root/a/b/old.ts'))],
  ['a document becomes a folder', (home) => becomeFolder(home, 'root/notes.md')],
  ["a linked document's target does", (home) => becomeFolder(home, 'outside/read.md')],
  ['a link on the way leads elsewhere', (home) => relink(home, 'outside/two', 'outside/current')],
  ['a link comes to lead nowhere', (home) => fs.rmSync(home.path('outside/current'))],
  ['a link to nothing comes to lead somewhere', (home) => home.write('outside/none.ts', '')],
  ['the folder goes', (home) => fs.rmSync(home.path('root'), { recursive: true })],
])('a scan stands until %s', async (_, change) => {
  const home = testHome();
  for (const file of ['a/b/old.ts', 'notes.md']) home.write(`root/${file}`, '');
  for (const file of ['one/x.ts', 'two/x.ts', 'read.md']) home.write(`outside/${file}`, '');
  relink(home, 'outside/one', 'outside/current');
  relink(home, 'outside/current', 'root/linked');
  relink(home, 'outside/read.md', 'root/read.md');
  relink(home, 'outside/none.ts', 'root/none.ts');
  let found = scan(home.path('root'));
  // A stamp holds only once the clock has moved on from the last change.
  await expect
    .poll(() => {
      found = scan(home.path('root'));
      return stillStands(found);
    })
    .toBe(true);
  change(home);
  expect(stillStands(found)).toBe(false);
});

test("an index in another build's format is made again", async () => {
  const home = testHome();
  home.command('a.ts', "export default defcom({ name: 'a', summary: 'A', run: () => 'ran' });");
  await home.hub(['a']);
  const indexes = fs
    .readdirSync(home.path('.cache/hub/commands'))
    .map((name) => home.path(`.cache/hub/commands/${name}/index`));
  expect(indexes).toHaveLength(1);
  for (const text of ['{"build":"other","rows":[]}\n{}{}', 'not JSON']) {
    writeCacheFile(indexes[0], text);
    expect(await home.hub(['a'])).toMatchObject({ stdout: 'ran', stderr: '', exitCode: 0 });
  }
});
