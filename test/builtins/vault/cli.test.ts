import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readVault, updateVault } from '../../../src/builtins/vault/file.ts';
import { leavesOf } from '../../../src/builtins/vault/merge.ts';
import { setValue } from '../../../src/builtins/vault/secrets.ts';
import { type Home, HUB, testHome } from '../../support/home.ts';
import { createVault, filesHolding, PASSPHRASE, VAULT, WITH_KEY } from './support.ts';

const secret = (home: Home, args: string[], input?: string | Buffer) =>
  home.hub(['secret', ...args], { ...WITH_KEY, ...(input !== undefined && { input }) });
const valuesOf = (access) => Object.fromEntries(leavesOf(readVault(access)));

test('the first set creates the vault, and earlier versions stay', async () => {
  const home = testHome();
  expect(await home.json(['secret', 'list'])).toEqual([]);
  expect(await secret(home, ['set', 'mail/work'], 'first\n')).toMatchObject({
    exitCode: 0,
    stdout: '',
    stderr: '',
  });
  expect([...fs.readFileSync(home.path(VAULT)).subarray(9, 12)]).toEqual([17, 8, 1]);
  await secret(home, ['set', 'mail/work'], ' two\nlines é ');
  expect(await home.json(['secret', 'history', 'mail/work'], WITH_KEY)).toEqual([
    { version: 2, savedAt: expect.any(String), value: ' two\nlines é ' },
    { version: 1, savedAt: expect.any(String), value: 'first' },
  ]);
});

test('a file comes back from get as it went into set', async () => {
  const home = testHome();
  await createVault(home);
  const text = '\uFEFF-----BEGIN-----\r\n\x1b[0m\n\n';
  home.write('in', text);
  await home.exec('sh', ['-c', 'hub secret set key <in && hub secret get key >out'], WITH_KEY);
  expect(home.read('out')).toBe(text);
});

test('get, mv, list and rm', async () => {
  const home = testHome();
  const access = await createVault(home, { 'mail/work': 'old', 'mail/home': 'h', bank: 'b' });
  await updateVault(access, (secrets) => setValue(secrets, 'mail/work', 'new'));
  await secret(home, ['mv', 'mail', 'post/']);
  expect((await secret(home, ['get', 'post/mail/work'])).stdout).toBe('new');
  expect((await secret(home, ['get', 'post/mail/work', '--version', '1'])).stdout).toBe('old');
  expect((await secret(home, ['list', 'post'])).stdout).toBe('post/mail/home\npost/mail/work');
  await secret(home, ['rm', '-r', 'post']);
  expect(valuesOf(access)).toEqual({ bank: 'b' });
});

test.each([
  ['a value in argv', ['set', 'a', 'hunter2'], 'x', /argument/],
  ['no value', ['set', 'a'], '', /there is no value on standard input/],
  ['binary data', ['set', 'a'], Buffer.of(0xff), /not UTF-8/],
  ['too much', ['set', 'a'], 'x'.repeat(2 ** 20 + 3), /larger than 1 MiB/],
])('%s is bad usage, and saves nothing', async (_name, args, input, message) => {
  const home = testHome();
  const { exitCode, stderr } = await secret(home, args, input);
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(fs.existsSync(home.path(VAULT))).toBe(false);
});

test('a wrong key, no key and a changed file exit 1 and lose nothing', async () => {
  const home = testHome();
  const { file } = await createVault(home, { a: 'kept' });
  const good = fs.readFileSync(file);
  const refused = async (env: object, message: RegExp) => {
    const before = fs.readFileSync(file);
    const result = await home.hub(['secret', 'set', 'a'], { env, input: 'x', detached: true });
    expect(result).toMatchObject({ exitCode: 1, stderr: expect.stringMatching(message) });
    expect(fs.readFileSync(file)).toEqual(before);
  };
  await refused({ HUB_VAULT_KEY: 'wrong' }, /wrong passphrase/);
  await refused({}, /the vault is locked/);
  fs.writeFileSync(file, Buffer.from(good).fill(0, 100, 110));
  await refused(WITH_KEY.env, /damaged or was changed/);
});

test('writers at once lose nothing', async () => {
  const home = testHome();
  const access = await createVault(home);
  const names = Array.from({ length: 10 }, (_, index) => `n${index}`);
  const results = await Promise.all(names.map((name) => secret(home, ['set', name], name)));
  expect(results.map(({ exitCode }) => exitCode)).toEqual(names.map(() => 0));
  expect(valuesOf(access)).toEqual(Object.fromEntries(names.map((name) => [name, name])));
});

test.each(['vault.lock', '.vault.'])('a kill once %s appears loses nothing', async (sign) => {
  const home = testHome();
  // Large enough that the kill lands inside the write.
  const bulk = Object.fromEntries([...'abcdefgh'].map((name) => [name, name.repeat(2 ** 20)]));
  const access = await createVault(home, bulk);
  const folder = join(access.file, '..');
  const killedWriter = async () => {
    const writer = spawn(process.execPath, [HUB, 'secret', 'set', 'new'], {
      env: { ...home.env, ...WITH_KEY.env },
    });
    const watcher = fs.watch(folder, (_, name) => name?.startsWith(sign) && writer.kill('SIGKILL'));
    writer.stdin.end('value');
    const [, signal] = await once(writer, 'exit');
    watcher.close();
    return signal;
  };
  // On a busy machine a writer can finish before the kill.
  await expect.poll(killedWriter).toBe('SIGKILL');

  expect((await secret(home, ['set', 'after'], 'x')).exitCode).toBe(0);
  const values = valuesOf(access);
  expect(Object.keys(bulk).every((name) => values[name] === bulk[name])).toBe(true);
  expect(fs.readdirSync(folder).filter((name) => name.includes('vault'))).toEqual(['vault']);
});

test('passwd replaces the passphrase, and a backup keeps the old one', async () => {
  const home = testHome();
  const access = await createVault(home, { a: 'kept' });
  const { stdout: backup } = await secret(home, ['backup']);
  expect((await secret(home, ['backup', backup])).stderr).toContain('already exists');
  expect((await secret(home, ['passwd'], 'new words\nnew words\n')).exitCode).toBe(0);
  expect((await secret(home, ['get', 'a'])).exitCode).toBe(1);
  const env = { HUB_VAULT_KEY: 'new words' };
  expect((await home.hub(['secret', 'get', 'a'], { env })).stdout).toBe('kept');
  expect(valuesOf({ ...access, file: backup })).toEqual({ a: 'kept' });
});

test.each(['old\nnew\n', 'new\nnew\nnew', '\nnew', 'a\0b'])(
  'passwd refuses %j, which nobody could type',
  async (input) => {
    const home = testHome();
    const access = await createVault(home, { a: 'kept' });
    expect((await secret(home, ['passwd'], input)).exitCode).toBe(2);
    expect(valuesOf(access)).toEqual({ a: 'kept' });
  },
);

test("export takes a format's name for the format, and says when it leaves a file", async () => {
  const home = testHome();
  await createVault(home, { a: 'kept' });
  expect((await secret(home, ['export', 'md', '--folder', '/'])).stdout).toBe('# a\nkept');
  expect(filesHolding(home, ['kept'])).toEqual([]);
  expect((await secret(home, ['export', 'mail'])).stdout).toMatch(/mail, which is not encrypted/);
});

test('a dump goes in from a pipe, and out to a private file', async () => {
  const home = testHome();
  const access = await createVault(home);
  const dump = fs.readFileSync(join(import.meta.dirname, 'trees/fixtures/stash-dump.json'), 'utf8');
  const asOnWindows = Buffer.from(`\uFEFF${dump.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect((await secret(home, ['import'], asOnWindows)).stdout).toBe(
    '5 added, 0 updated, 0 unchanged',
  );
  await secret(home, ['export', 'out.org', '--folder', 'sites']);
  expect(home.read('out.org')).toBe('* sites\n** https://example.com\n*** login\n**** user\nada\n');
  expect(fs.statSync(home.path('out.org')).mode & 0o777).toBe(0o600);

  const before = valuesOf(access);
  expect((await secret(home, ['import'], '* good\nx\n* \ny')).stderr).toContain('input:3');
  expect((await secret(home, ['export', access.file, '--force'])).exitCode).toBe(2);
  expect(valuesOf(access)).toEqual(before);
});

test('ctx.secret unlocks on demand, and no child gets the passphrase', async () => {
  const home = testHome();
  await createVault(home, { token: 'abc123' });
  home.command(
    'use.ts',
    `export default defcom({ name: 'use', summary: 's', run: async (_, ctx) =>
      [(await ctx.secret('token')).length, (await ctx.sh\`env\`).stdout] });`,
  );
  const [length, environment] = await home.json(['use'], WITH_KEY);
  expect(length).toBe(6);
  expect(environment).not.toContain(PASSPHRASE);
});

test('a vault of format 1 opens', async () => {
  const home = testHome();
  home.write(VAULT, fs.readFileSync(join(import.meta.dirname, '../../compat/fixtures/vault-1')));
  expect(await home.json(['secret', 'history', 'mail/work'], WITH_KEY)).toEqual([
    { version: 2, savedAt: '2026-02-01T00:00:00.000Z', value: 'second é' },
    { version: 1, savedAt: '2026-01-01T00:00:00.000Z', value: 'first' },
  ]);
});
