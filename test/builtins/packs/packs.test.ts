import { existsSync, lstatSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parseOrigin } from '../../../src/builtins/packs/origin.ts';
import { parseLock, readLock } from '../../../src/catalog/packs/lock.ts';
import { linkEditorTypes } from '../../../src/config/editor-types.ts';
import { HubError } from '../../../src/system/errors.ts';
import { hubPaths } from '../../../src/system/paths.ts';
import { inLauncher } from '../../catalog/launcher.ts';
import { SAVED_FORMS } from '../../catalog/saved-forms.ts';
import { createHome, ROOT, testHome } from '../../support/home.ts';
import { describeWith } from '../../support/needs.ts';
import { startRegistry } from './registry-server.ts';

const LOCK = '.config/hub/packs.lock';
const FIXTURE = readFileSync(join(ROOT, 'test/compat/fixtures/packs-1.lock'), 'utf8');
const command = (name: string, result: string, imports = '') =>
  `import { defcom, z } from 'hub';${imports}
   export default defcom({ name: '${name}', summary: 'x',
     flags: { who: z.string().default('all') }, run: ({ who }) => ${result} });`;

describeWith(['git', 'npm'], 'packs and libraries', () => {
  const origin = createHome();
  let registry: Awaited<ReturnType<typeof startRegistry>>;
  const publishWord = (version: string) =>
    registry.publish(
      { name: 'word', version },
      { 'index.js': `export default 'word ${version}';` },
    );
  const git = (...args: string[]) =>
    origin.exec(
      'git',
      ['-C', 'ops', '-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args],
      { reject: true },
    );
  const commit = async (text: string) => {
    origin.write('ops/commands/ship.ts', command('ship', `'${text} ' + who`));
    await git('add', '.');
    await git('commit', '-m', text);
  };

  beforeAll(async () => {
    registry = await startRegistry(origin);
    await publishWord('1.0.0');
  });
  afterAll(async () => {
    registry.stop();
    await origin.remove();
  });

  test('a git pack stays at its commit, here and on a new machine, until it is updated', async () => {
    const [home, next] = [testHome(), testHome()];
    origin.write('ops/release.sh', '#!/bin/sh\n', 0o755);
    await git('init', '-b', 'main');
    await commit('one');
    expect(await home.json(['pack', 'add', `file://${origin.path('ops')}#main`])).toMatchObject([
      { name: 'ops', kind: 'git', installed: true, commands: ['ship'] },
    ]);
    await commit('two');

    next.write(LOCK, home.read(LOCK));
    next.config('[defaults.ship]\nwho = "me"\n');
    expect((await next.hub(['list'])).stderr).toContain('run: hub pack restore');
    await next.json(['pack', 'restore']);
    expect((await next.hub(['ship'])).stdout).toBe('one me');
    expect(next.read(LOCK)).toBe(home.read(LOCK));

    await home.json(['pack', 'update']);
    expect((await home.hub(['ship'])).stdout).toBe('two all');
    await home.json(['pack', 'remove', 'ops']);
    expect((await home.hub(['ship'])).exitCode).toBe(127);
    expect(existsSync(home.path('.local/share/hub/packs/ops'))).toBe(false);
  });

  test('an npm pack is pinned with its libraries, and runs no install script', async () => {
    const [home, next] = [testHome(registry.env), testHome(registry.env)];
    const manifest = {
      name: '@acme/tools',
      dependencies: { word: '^1.0.0', hub: '*' },
      scripts: { postinstall: 'touch ~/ran', prepare: 'touch ~/ran' },
    };
    const files = {
      'say.js': command('say', 'word', "import word from 'word';"),
      'build.js': "throw new Error('not a command');",
    };
    await registry.publish({ ...manifest, version: '1.0.0' }, files);
    expect(await home.hub(['pack', 'add', '@acme/tools'])).toMatchObject({
      stderr: '',
      exitCode: 0,
    });
    await publishWord('1.1.0');
    await registry.publish({ ...manifest, version: '2.0.0' }, files);

    next.write(LOCK, home.read(LOCK));
    expect(await next.json(['pack', 'restore'])).toMatchObject([
      { name: 'tools', pinned: '1.0.0' },
    ]);
    expect((await next.hub(['say'])).stdout).toBe('word 1.0.0');
    expect([home, next].some(({ path }) => existsSync(path('ran')))).toBe(false);
  }, 120_000);

  test('a tarball that is not the pinned one is refused', async () => {
    const home = testHome(registry.env);
    const source = await registry.publish({ name: 'odd', version: '1.0.0' }, {});
    const odd = { kind: 'npm', source, package: 'odd', version: '1.0.0', integrity: 'sha512-AAAA' };
    home.write(LOCK, JSON.stringify({ version: 1, packs: { odd } }));
    expect((await home.hub(['pack', 'restore'])).stderr).toContain('its checksum differs');
    expect(existsSync(home.path('.local/share/hub/packs/odd'))).toBe(false);
  });

  test('a folder is used in place, under the commands of the user', async () => {
    const home = testHome();
    home.write('code/mine/a.ts', command('a', "'pack'"));
    home.command('a.ts', "export default defcom({ name: 'a', summary: 'x', run: () => 'own' });");
    home.write('dotfiles/packs.lock', '');
    symlinkSync(home.path('dotfiles/packs.lock'), home.path(LOCK));
    expect((await home.hub(['pack', 'add', 'code/mine'])).stderr).toContain(
      "'a' of the pack 'mine' is overridden",
    );
    expect(home.read('dotfiles/packs.lock')).toContain('"source": "~/code/mine"');
    expect((await home.hub(['a'])).stdout).toBe('own');

    const before = home.read(LOCK);
    expect((await home.hub(['pack', 'add', `file://${home.path('nowhere')}`])).exitCode).toBe(1);
    expect(home.read(LOCK)).toBe(before);
    await home.json(['pack', 'remove', './code/mine']);
    expect(
      existsSync(home.path('code/mine/a.ts')) && lstatSync(home.path(LOCK)).isSymbolicLink(),
    ).toBe(true);
  });

  test("hub deps keeps the link by which editors and tests find 'hub'", async () => {
    const home = testHome(registry.env);
    linkEditorTypes(hubPaths(home.env));
    await home.json(['deps', 'add', 'word@1.0.0']);
    expect(existsSync(home.path('.config/hub/node_modules/hub/package.json'))).toBe(true);
  });

  describe('with the daemon running', () => {
    const home = createHome();
    beforeAll(() => {
      home.write('dotfiles/commands/say.ts', command('say', 'word', "import word from 'word';"));
      mkdirSync(home.path('.config/hub'), { recursive: true });
      symlinkSync(home.path('dotfiles/commands'), home.path('.config/hub/commands'));
    });
    afterAll(home.remove);
    const launcher = inLauncher(home);

    test('hub deps add mends an import, in a commands folder that links into dotfiles', async () => {
      expect((await home.hub(['say'])).stderr).toContain('hub deps add word');
      expect(await home.json(['deps', 'add', 'word@1.0.0'], { env: registry.env })).toEqual([
        { name: 'word', wanted: '1.0.0', installed: '1.0.0' },
      ]);
      await launcher.entry('say', 'x');
      expect((await launcher.run('say')).outcome.content).toMatchObject({ text: 'word 1.0.0' });
      expect(await home.json(['deps', 'remove', 'word'], { env: registry.env })).toBeNull();
      expect((await home.hub(['say'])).stderr).toContain('hub deps add word');
    });

    test("a new pack's commands appear", async () => {
      const files = { 'commands/new.js': command('fresh', '1') };
      const tarball = await registry.publish({ name: 'fresh', version: '1.0.0' }, files);
      await home.json(['pack', 'add', tarball], { env: registry.env });
      expect(await launcher.entry('fresh', 'x')).toMatchObject({ command: 'fresh' });
    });
  });
});

describe('the lock file', () => {
  test.each(Object.entries(SAVED_FORMS))('of version 1 opens when saved as %s', (_, save) => {
    const home = testHome();
    home.write(LOCK, save(FIXTURE));
    expect(Object.fromEntries(readLock(hubPaths(home.env)))).toEqual(JSON.parse(FIXTURE).packs);
  });

  test.each([
    ['"version": 1', '"version": 2', 'was written by a newer hub'],
    ['"ops": {', '<<<<<<< HEAD\n"ops": {', 'f:8: invalid JSON'],
    ['"mine": {', '"../mine": {', 'packs["../mine"]'],
    ['"stable"', '"--force"', 'packs.ops.ref: must not be empty or start with a dash'],
  ])('with %s as %s is refused', (from, to, complaint) => {
    expect(() => parseLock(FIXTURE.replace(from, to), 'f')).toThrow(complaint);
  });

  test('stops no other command when it is broken', async () => {
    const home = testHome();
    home.write(LOCK, '{\n"version": 1,,');
    const { stderr, exitCode } = await home.hub(['list']);
    expect([exitCode, stderr]).toEqual([0, expect.stringContaining('packs.lock:2: invalid JSON')]);
  });
});

describe('a source', () => {
  const parse = (typed: string) => parseOrigin(typed, '/nowhere', hubPaths({ HOME: '/nowhere' }));

  test.each([
    ['git@example.com:a/b.git#v1', { kind: 'git', source: 'git@example.com:a/b.git', ref: 'v1' }],
    ['git+https://example.com/b', { kind: 'git', source: 'https://example.com/b' }],
    ['github:a/b', { kind: 'git', source: 'https://github.com/a/b' }],
    ['https://example.com/b.tgz', { kind: 'npm', source: 'https://example.com/b.tgz' }],
    ['npm:@a/b@^2', { kind: 'npm', source: '@a/b@^2' }],
  ])('%s', (typed, expected) => expect(parse(typed)).toEqual(expected));

  test.each(['./missing', 'a/b', 'gone.tgz', '--help', 'https://me:secret@example.com/b'])(
    '%s is refused',
    (typed) => expect(() => parse(typed)).toThrow(HubError),
  );

  test('never reads as an option', () => {
    const piece = fc.constantFrom(...'-a@:/#', 'git+', 'npm:', 'file:', 'https://', '.tgz');
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        try {
          const { source, ref = '' } = parse(pieces.join(''));
          return !source.startsWith('-') && !ref.startsWith('-');
        } catch (error) {
          return error instanceof HubError;
        }
      }),
      { seed: 5, numRuns: 2000 },
    );
  });
});
