/** Every file that hub has written in a well-used home is damaged in turn. */
import * as fs from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { readCacheFile } from '../../src/system/files/cache-file.ts';
import { createHome } from '../support/home.ts';
import { commands } from '../support/processes.ts';

const home = createHome({ HUB_VAULT_KEY: 'a long passphrase' });
const inProject = { cwd: home.path('project') };
const PARTS = ['plain', 'awaits', 'script', 'packed', 'local'];

const DAMAGES: Record<string, (bytes: Buffer) => Buffer | undefined> = {
  'has zeroes in the middle': (bytes) =>
    bytes.fill(0, bytes.length >> 2, Math.min((bytes.length >> 2) + 4096, bytes.length >> 1)),
  'has flipped bytes': (bytes) => bytes.map((byte, at) => (at % 97 === 11 ? byte ^ 1 : byte)),
  'is cut short': (bytes) => bytes.subarray(0, bytes.length >> 1),
  'is removed': () => undefined,
};

function filesIn(folder: string): string[] {
  return fs
    .readdirSync(home.path(folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

function damage(file: string, how: string): Buffer | undefined {
  const bytes = DAMAGES[how](fs.readFileSync(file));
  if (bytes) fs.writeFileSync(file, bytes);
  else fs.rmSync(file);
  return bytes;
}

async function useTheCli() {
  const { stdout, stderr } = await home.hub(['all', '--json'], inProject);
  return { stdout, stderr };
}

async function useTheDaemon() {
  home.write('pressed', '');
  expect(await home.hub(['start', '--no-window'])).toMatchObject({ exitCode: 0 });
  await home.exec('hub-send', ['press']);
  await vi.waitUntil(() => home.read('pressed') === 'yes\n', { interval: 10, timeout: 60_000 });
  await home.hub(['stop']);
}

const edit = () => home.command('plain.ts', commands({ plain: 'run: () => "plain"' }));

beforeAll(async () => {
  const source = (name: string) =>
    `import { defcom, z } from 'hub';\n${commands({ [name]: `run: () => '${name}'` })}`;
  edit();
  home.write('.config/hub/commands/awaits.ts', `${source('awaits')}\nawait null;`);
  home.write('.config/hub/commands/script.sh', '#!/bin/sh\n', 0o755);
  home.write('pack/commands/packed.ts', source('packed'));
  home.write('project/.hub/commands/local.ts', source('local'));
  home.command(
    'all.ts',
    commands({
      all: `async run(_, ctx) { const all = []; for (const name of ${JSON.stringify(PARTS)}) all.push(await ctx.run(name) || name); return all; }`,
      press: 'run: () => note("pressed", "yes")',
      keep: 'run: (_, ctx) => ctx.store.set("key", "kept")',
      'keep get': 'run: (_, ctx) => ctx.store.get("key")',
    }),
  );
  const must = { ...inProject, reject: true };
  await home.hub(['pack', 'add', home.path('pack')], must);
  await home.hub(['trust', '--yes'], must);
  await home.hub(['keep'], must);
  await home.hub(['secret', 'set', 'token'], { ...must, input: 'hidden' });
  await home.hub(['repl'], { ...must, input: '1 + 1\n' });
  await useTheCli();
  await useTheDaemon();
});
afterAll(home.remove);

const RIGHT = { stdout: JSON.stringify(PARTS), stderr: '' };

describe.each(Object.keys(DAMAGES))('a file that %s', (how) => {
  test('in the cache or the runtime folder is made again', { timeout: 300_000 }, async () => {
    const files = [...filesIn('.cache'), ...filesIn('run')];
    // One reader serves the code caches of all kinds of process, so they are damaged together.
    const ofProcesses = files.filter((file) =>
      /^(\.cache\/hub\/v8|run)\//.test(relative(home.dir, file)),
    );
    const others = files.filter((file) => !ofProcesses.includes(file));
    expect([ofProcesses.length, others.length].every((count) => count > 5)).toBe(true);

    for (const file of others) {
      const damaged = damage(file, how);
      expect(await useTheCli(), file).toEqual(RIGHT);
      expect(fs.readFileSync(file), file).not.toEqual(damaged);
    }
    for (const file of ofProcesses) damage(file, how);
    edit();
    expect(await useTheCli()).toEqual(RIGHT);
    // A call that has to index leaves the code cache to the next.
    expect(await useTheCli()).toEqual(RIGHT);
    await useTheDaemon();
    const mains = ofProcesses.filter((file) => /-(cli|daemon|runner)-main\.js$/.test(file));
    expect(mains.filter((file) => !readCacheFile(file))).toEqual([]);
  });

  test("of the user's is named and kept, or does no harm", { timeout: 300_000 }, async () => {
    const uses: Record<string, [words: string[], right: string]> = {
      'hub.db': [['keep', 'get'], 'kept'],
      vault: [['secret', 'get', 'token'], 'hidden'],
      'trust.json': [['local'], 'local'],
      'packs.lock': [['packed'], 'packed'],
    };
    const writes: Record<string, string[]> = {
      vault: ['secret', 'set', 'other'],
      'trust.json': ['trust', '--yes'],
      'packs.lock': ['pack', 'add', home.path('project/.hub'), '--name', 'other'],
    };
    const files = [...filesIn('.local'), home.path('.config/hub/packs.lock')];
    const saved = new Map(files.map((file) => [file, fs.readFileSync(file)]));
    expect(files.map((file) => basename(file))).toEqual(expect.arrayContaining(Object.keys(uses)));

    for (const file of files) {
      const name = basename(file).replace(/-(wal|shm)$/, '');
      const [words, right] = uses[name] ?? [['plain'], 'plain'];
      const damaged = damage(file, how);
      const { stdout, stderr, signal } = await home.hub(words, inProject);
      expect({ signal, trace: /^\s+at /m.test(stderr) }, file).toEqual({ trace: false });
      if (name === 'daemon.runtime') await useTheDaemon();
      if (damaged && stdout !== right && !file.endsWith('-wal')) {
        expect(stderr, file).toContain(name);
        if (writes[name]) await home.hub(writes[name], { ...inProject, input: 'x' });
        const beside = filesIn(relative(home.dir, dirname(file)));
        // SQLite moves its log into a database as it closes, so that one's bytes may differ.
        const isKept = (other: string) =>
          name === 'hub.db'
            ? other.includes('hub.db.damaged-')
            : fs.readFileSync(other).equals(damaged);
        expect(beside.some(isKept), `${file}: ${stderr}`).toBe(true);
      }
      for (const left of filesIn('.local')) fs.rmSync(left);
      for (const [path, bytes] of saved) fs.writeFileSync(path, bytes, { mode: 0o600 });
    }
  });
});
