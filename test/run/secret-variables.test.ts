import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { secretsIn, withoutSecrets } from '../../src/system/secret-variables.ts';
import { testHome } from '../support/home.ts';
import { commands } from '../support/processes.ts';

test.each([
  ['API_TOKEN', 'abcd', ['abcd']],
  ['PGPASSWORD', 'hunter2', ['hunter2']],
  ['github_token_work', 'ghp_1234', ['ghp_1234']],
  ['AWS_SECRET_ACCESS_KEY', '/wJalr/K7MDENG', ['/wJalr/K7MDENG']],
  ['STRIPE_KEY', 'sk_live_1', ['sk_live_1']],
  ['DATABASE_URL', 'postgres://me:s3cret@db/app', ['s3cret']],
  ['SORT_KEY', 'name', []],
  ['SSH_KEY', '/etc/passwd', []],
  ['TOKENIZERS_PARALLELISM', 'sometimes', []],
  ['USE_TOKEN', 'true', []],
  ['PWD', '/no/such/folder', []],
  ['KEYBOARD', 'programmer-dvorak', []],
])('%s=%s has the secrets %j', (name, value, secrets) => {
  expect(secretsIn({ [name]: value })).toEqual(secrets);
});

test("a URL's password is masked as a client decodes it", () => {
  const env = { DATABASE_URL: 'postgres://me:p%40ss%@db/app' };
  expect(withoutSecrets('p%40ss% or p@ss%', env)).toBe('*** or ***');
});

test('no file that hub writes holds the value of a secret variable', async () => {
  const home = testHome({ SHELL_SECRET: 'canary-shell' });
  home.write('.config/hub/.env', 'API_TOKEN=canary-file\n');
  home.command(
    'leak.ts',
    commands({
      leak: `args: { text: z.string() }, flags: { own: z.string().default(process.env.SHELL_SECRET) },
      async run(_, ctx) {
        const { API_TOKEN, SHELL_SECRET } = process.env;
        const made = ['canary', 'made'].join('-');
        const sh = ctx.sh({ env: { DB_PASSWORD: made } });
        ctx.log(API_TOKEN, SHELL_SECRET, made);
        await sh\`sh -c \${'echo $DB_PASSWORD >&2; exit 3'} \${API_TOKEN}\`;
      }`,
    }),
  );
  const { stdout } = await home.hub(['leak', 'canary-file']);
  expect(stdout).toBe('canary-file canary-shell canary-made');
  await home.hub(['start', '--no-window']);
  await home.exec('hub-send', ['leak', 'canary-shell']);
  const runs = async () => (await home.json(['history'])).filter((run) => run.exitCode === 3);
  await expect.poll(runs).toHaveLength(2);
  for (const { id } of await runs()) {
    expect(await home.json(['history', 'show', String(id)])).toMatchObject({
      input: { text: '***' },
      output: '*** *** ***\n',
    });
  }
  await home.exec('hub-send', ['leak', 'one', 'canary-file']);
  await expect
    .poll(() => home.json(['history', 'show']))
    .toMatchObject({ error: expect.stringContaining("unexpected argument '***'") });
  await home.exec('hub-send', ['canary-file']);
  await expect.poll(() => home.json(['history', 'show'])).toMatchObject({ command: '***' });
  await expect.poll(() => home.read('run/hub/daemon.log')).toContain('*** failed');
  const stored = fs
    .readdirSync(home.dir, { recursive: true })
    .filter(
      (name) => /^(\.cache|\.local|run)\//.test(name) && fs.lstatSync(home.path(name)).isFile(),
    );
  expect(stored.filter((name) => home.read(name).includes('canary-'))).toEqual([]);
});

test.each(['hub', 'hub-send'])(
  'a variable that is set just before an exit is masked, from %s',
  async (program) => {
    const home = testHome();
    const run =
      "run() { process.env.MY_TOKEN = 'late-value'; console.log('late-value'); process.exit(3); }";
    home.command('late.ts', commands({ late: run }));
    await home.exec(program, ['late']);
    await expect
      .poll(() => home.json(['history', 'show']))
      .toMatchObject({ exitCode: 3, output: '***\n' });
  },
);
