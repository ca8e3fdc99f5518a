import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startRegistry } from '../builtins/packs/registry-server.ts';
import { type Home, testHome } from '../support/home.ts';
import { describeWith } from '../support/needs.ts';
import { FIXTURES } from './add-fixtures.ts';

const LOCK = '.config/hub/packs.lock';
const page = (text: string, imports = '') =>
  `import { Detail } from '@raycast/api';${imports}\nexport default () => <Detail markdown={${text}} />;`;

function writeNote(home: Home, folder: string, source: string, more = {}) {
  const commands = [{ name: 'show', mode: 'view' }];
  home.write(`${folder}/package.json`, JSON.stringify({ name: 'note', commands, ...more }));
  home.write(`${folder}/src/show.tsx`, source);
}
const shown = async (home: Home) => (await home.hub(['note', 'show'], { all: true })).all;

describeWith(['git', 'npm'], 'an extension as a pack', () => {
  test('a folder is listed from its manifest, built anew after an edit or damage', async () => {
    const home = testHome();
    writeNote(home, 'note', page("'one'"));
    await home.hub(['pack', 'add', './note'], { reject: true });
    expect(await shown(home)).toBe('one');

    const built = home.path('.cache/hub/extensions/note/built/show');
    writeFileSync(built, readFileSync(built, 'latin1').replace('"one"', '"eno"'), 'latin1');
    expect(await shown(home)).toBe('one');
    home.write('note/src/show.tsx', page("'two'"));
    expect(await shown(home)).toBe('two');

    home.write('note/src/show.tsx', page('1 +'));
    expect(await shown(home)).toMatch(/note\/src\/show\.tsx:2: Unexpected/);
    expect(await home.hub(['list'])).toMatchObject({
      stdout: expect.stringContaining('note show'),
      stderr: '',
    });
    writeNote(home, 'note', '', { preferences: [{ type: 'password' }] });
    expect((await home.hub(['list'])).stderr).toContain('package.json: preferences[0].name');
  });

  test('a manifest that is spoilt later is named, with the cause', async () => {
    const home = testHome();
    writeNote(home, 'note', page("'one'"));
    await home.hub(['pack', 'add', './note'], { reject: true });
    for (const [text, cause] of [
      ['', ": the extension's manifest is empty"],
      ['{\n"name": "note",', ':2: invalid JSON'],
      ['{ "name": "note" }', ': commands: '],
    ]) {
      home.write('note/package.json', text);
      expect(await shown(home)).toContain(`note/package.json${cause}`);
    }
    rmSync(home.path('note/package.json'));
    const missing = "note/package.json: the extension's manifest is missing";
    expect((await home.hub(['pack', 'update'])).stderr).toContain(missing);
    expect(await shown(home)).toContain(missing);
    writeNote(home, 'note', page("'two'"));
    expect(await shown(home)).toBe('two');
  });

  test("a folder's libraries are installed elsewhere, without scripts or the API", async () => {
    const [home, next] = [testHome(), testHome()];
    const registry = await startRegistry(home);
    onTestFinished(registry.stop);
    const publish = (name: string, version: string, more = {}) =>
      registry.publish(
        { name, version, ...more },
        { 'index.js': `export default '${name} ${version}';` },
      );
    await publish('word', '1.0.0', {
      peerDependencies: { '@raycast/api': '>=1.99', react: '>=19' },
      scripts: { postinstall: `touch ${home.path('ran')}` },
    });
    await publish('misfiled', '1.0.0');
    writeNote(
      home,
      'note',
      page('`${a}, ${b}`', "import a from 'word'; import b from 'misfiled';"),
      {
        dependencies: { '@raycast/api': '^9', word: '^1' },
        devDependencies: { misfiled: '^1', eslint: '^9' },
      },
    );
    const options = { env: registry.env, reject: true };
    await home.hub(['pack', 'add', home.path('note')], options);
    expect(await shown(home)).toBe('word 1.0.0, misfiled 1.0.0');
    expect(readdirSync(home.path('note'))).toEqual(['package.json', 'src']);
    expect(existsSync(home.path('ran'))).toBe(false);

    await publish('word', '1.1.0');
    cpSync(home.path('note'), next.path('note'), { recursive: true });
    next.write(LOCK, home.read(LOCK));
    expect((await next.hub(['list'])).stderr).toContain('hub pack restore');
    await next.hub(['pack', 'restore'], options);
    expect(await shown(next)).toBe('word 1.0.0, misfiled 1.0.0');
    await next.hub(['pack', 'update'], options);
    expect(await shown(next)).toBe('word 1.1.0, misfiled 1.0.0');
    await next.hub(['pack', 'remove', 'note'], options);
    expect(readdirSync(next.path('.local/share/hub/packs'))).toEqual([]);
  });

  test('--path takes one folder of a repository, and fetches no file of the others', async () => {
    const [home, next] = [testHome(), testHome()];
    const git = async (...args: string[]) =>
      (
        await home.exec(
          'git',
          ['-C', 'store', '-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args],
          { reject: true },
        )
      ).stdout;
    const commit = async (text: string) => {
      writeNote(home, 'store/extensions/note', page(`'${text}'`));
      await git('add', 'extensions/note');
      await git('commit', '-m', text);
    };
    cpSync(join(FIXTURES, 'pantry'), home.path('store/extensions/pantry'), { recursive: true });
    await git('init');
    await git('config', 'uploadpack.allowFilter', 'true');
    await git('add', '.');
    await commit('one');
    // Any fetch of this file now fails.
    const blob = await git('rev-parse', 'HEAD:extensions/pantry/src/add.tsx');
    rmSync(home.path(`store/.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`));

    const add = (path: string) => ['pack', 'add', `file://${home.path('store')}`, '--path', path];
    expect(await home.json(add('./extensions/note/'))).toMatchObject([
      { name: 'note', path: 'extensions/note', commands: ['note show'] },
    ]);
    await commit('two');
    next.write(LOCK, home.read(LOCK));
    await next.hub(['pack', 'restore'], { reject: true });
    expect(await shown(next)).toBe('one');
    await next.hub(['pack', 'update'], { reject: true });
    expect(await shown(next)).toBe('two');

    expect((await home.hub(add('extensions/nope'))).stderr).toContain(
      "has no folder 'extensions/nope'",
    );
    expect((await home.hub(add('../out'))).stderr).toContain('must name a folder inside');
  });
});
