/** A rerun never goes ahead with input that the history has masked or left out. */
import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { inLauncher } from '../../catalog/launcher.ts';
import { createHome } from '../../support/home.ts';
import { commands } from '../../support/processes.ts';

const home = createHome();
const withToken = (API_TOKEN: string) => ({ env: { API_TOKEN } });
const lastId = async (): Promise<number> => (await home.json(['history', '-n1']))[0].id;

beforeAll(() => {
  home.write('.config/hub/.env', 'DOT_TOKEN=from-dotenv\n');
  home.command(
    'a.ts',
    commands({
      send: `args: { to: z.string(), text: z.string().default('nothing') },
        flags: { pinCode: z.string().optional().meta({ secret: true, env: 'PIN' }) },
        run: ({ to, text, pinCode }) => [to, text.slice(0, 20), pinCode].join()`,
    }),
  );
});
afterAll(home.remove);

test.each([
  [['ada', 'is canary'], 'text'],
  [['canary', 'canary'], 'to and text'],
  [['ada', '--pin-code', '1234'], 'pin-code'],
])('without a terminal, %j is refused for its %s', async (words, names) => {
  await home.hub(['send', ...words], withToken('canary'));
  expect(await home.hub(['history', 'rerun'], withToken('another'))).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining(`send: ${names} could not be stored`),
  });
});

test('a variable that still holds the secret puts it back', async () => {
  await home.hub(['send', 'can"ary', 'can%22ary!', '--pin-code', '1234'], withToken('can"ary'));
  const env = { API_TOKEN: 'can"ary', PIN: '5678' };
  expect((await home.hub(['history', 'rerun'], { env })).stdout).toBe('can"ary,can%22ary!,5678');
});

test('so do two, beside stars that were typed', async () => {
  const env = { A_TOKEN: 'one1', B_TOKEN: 'two2' };
  await home.hub(['send', 'ada', 'one1 *** two2'], { env });
  expect((await home.hub(['history', 'rerun'], { env })).stdout).toBe('ada,one1 *** two2,');
  expect((await home.exec('grep', ['-rlE', 'one1|two2', '.local'])).stdout).toBe('');
});

test('stars in a run from before losses were recorded are taken for a mask', async () => {
  await home.hub(['send', 'ada', 'my ***']);
  new Sqlite(home.path('.local/share/hub/hub.db'))
    .exec('UPDATE runs SET lost_input = NULL')
    .close();
  expect((await home.hub(['history', 'rerun'])).stderr).toContain('text could not be stored');
});

test('stars that were typed are no secret', async () => {
  await home.hub(['send', 'ada', '***']);
  expect((await home.hub(['history', 'rerun'])).stdout).toBe('ada,***,');
});

describe('in the launcher', () => {
  const launcher = inLauncher(home);

  test('a form keeps the rest, and asks for what is lost', async () => {
    await home.hub(['send', 'ada', 'canary'], withToken('canary'));
    const answer = { kind: 'form', values: { to: 'ada', text: 'again' } } as const;
    const { prompts, outcome } = await launcher.run('history rerun', { id: await lastId() }, [
      answer,
    ]);
    expect(prompts).toMatchObject([
      { values: { to: 'ada' }, error: expect.stringContaining('text could not be stored') },
    ]);
    expect(JSON.stringify(prompts)).not.toContain('***');
    expect(outcome.content).toMatchObject({ text: 'ada,again,' });
  });

  test('a secret of .env is put back too', async () => {
    await launcher.run('send', { to: 'from-dotenv' });
    expect(await home.json(['history', '-n1'])).toMatchObject([{ input: { to: '***' } }]);
    expect((await home.hub(['history', 'rerun'])).stdout).toBe('from-dotenv,nothing,');
  });

  test('a form asks for input that was too long to store', async () => {
    await launcher.run('send', { to: 'ada', text: 'x'.repeat(2 ** 20) });
    const { prompts } = await launcher.run('history rerun', { id: await lastId() });
    expect(prompts).toMatchObject([{ error: expect.stringContaining('to and text could not') }]);
  });
});
