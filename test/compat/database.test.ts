import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { lostInputOf } from '../../src/run/store/history.ts';
import { MIGRATIONS } from '../../src/run/store/migrations.ts';
import { testHome } from '../support/home.ts';
import { commands } from '../support/processes.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const databases = readdirSync(FIXTURES).filter((name) => /^hub-v\d+\.db$/.test(name));

test('every version of the database has a fixture', () => {
  expect(databases).toHaveLength(MIGRATIONS.length);
});

test.each(databases)('%s opens whole', async (name) => {
  const home = testHome();
  home.write('.local/share/hub/hub.db', readFileSync(join(FIXTURES, name)));
  home.command(
    'a.ts',
    commands({
      notes: 'on: { every: "1d" }, run: (_, ctx) => ctx.store.get("list")',
      aaa: 'run() {}',
    }),
  );

  expect(await home.json(['history'])).toMatchObject([
    { id: 2, command: 'notes', front: 'key', status: 'failed', exitCode: 3, error: 'broke' },
    {
      id: 1,
      command: 'notes',
      front: 'cli',
      status: 'ok',
      input: { text: 'é' },
      startedAt: '2026-01-01T00:00:00.000Z',
      durationMs: 12,
    },
  ]);
  expect((await home.json(['history', 'show', '1'])).output).toBe('saved\n');
  expect((await home.json(['search', 'about']))[0].name).toBe('notes');
  expect(await home.json(['triggers'])).toContainEqual(
    expect.objectContaining({
      command: 'notes',
      last: '2026-01-01T00:00:00.000Z',
      paused: true,
      failures: 1,
    }),
  );
  expect(await home.json(['notes'])).toEqual(['é', 1]);
});

test("the first version's clips keep their ids, texts and times, and can be pinned", async () => {
  const home = testHome();
  home.write('.local/share/hub/hub.db', readFileSync(join(FIXTURES, 'hub-v1.db')));
  const old = new Sqlite(home.path('.local/share/hub/hub.db'));
  old.exec("DELETE FROM clips; INSERT INTO clips VALUES (7, 'é\n😀', 2000), (9, '12', 1000)");
  old.close();

  const clips = [
    { id: 7, copiedAt: '1970-01-01T00:00:02.000Z', text: 'é\n😀' },
    { id: 9, copiedAt: '1970-01-01T00:00:01.000Z', text: '12' },
  ];
  expect(await home.json(['clipboard', 'list'])).toEqual(clips);
  await home.hub(['clipboard', 'pin', '9']);
  expect(await home.json(['clipboard', 'list', '--pinned'])).toEqual([clips[1]]);
});

test('the third version knows which input was not stored', () => {
  const home = testHome();
  home.write('.local/share/hub/hub.db', readFileSync(join(FIXTURES, 'hub-v3.db')));
  const db = new Sqlite(home.path('.local/share/hub/hub.db'));
  expect([lostInputOf(db, 1), lostInputOf(db, 2)]).toEqual([undefined, { text: null }]);
  db.close();
});

test("the second version's pins and pictures are read", async () => {
  const home = testHome();
  home.write('.local/share/hub/hub.db', readFileSync(join(FIXTURES, 'hub-v2.db')));
  expect(await home.json(['clipboard', 'list', '--pinned'])).toMatchObject([{ text: 'pinned é' }]);
  expect(await home.json(['clipboard', 'list', '--pictures'])).toMatchObject([
    { width: 640, height: 480, bytes: 1234, file: expect.stringMatching(/\/0a1b\.png$/) },
  ]);
});
