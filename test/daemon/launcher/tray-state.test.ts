import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { trayState } from '../../../src/daemon/launcher/tray-state.ts';
import { closeStore, databaseFile, withStore } from '../../../src/run/store/database.ts';
import { insertRun } from '../../../src/run/store/runs.ts';
import { hubPaths } from '../../../src/system/paths.ts';
import { ROOT, testHome } from '../../support/home.ts';

/** A process that the scheduler holds up between its write and its commit. */
const SLOW_WRITER = `const db = require('better-sqlite3')(process.argv[1]);
db.exec("BEGIN IMMEDIATE; UPDATE runs SET status = 'ok'");
console.log('written');
setTimeout(() => db.exec('COMMIT'), 300);`;

test('the menu has the end of a run that was written and is still being committed', async () => {
  const home = testHome();
  const paths = hubPaths(home.env);
  onTestFinished(() => closeStore(paths));
  const run = { command: 'greet', front: 'cli', cwd: '/', input: {}, startedAt: 0 };
  withStore(paths, (db) => insertRun(db, { ...run, owner: '1', worker: '1' }));

  const writer = home.exec(process.execPath, ['-e', SLOW_WRITER, databaseFile(paths)], {
    cwd: ROOT,
  });
  await once(writer.stdout, 'data');
  const { runs } = trayState(paths, { commands: () => [], find: () => undefined });
  await writer;
  expect(runs).toMatchObject([{ title: 'greet', status: 'ok' }]);
});
