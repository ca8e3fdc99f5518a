import { loginPath } from '../desktop/environment.ts';
import { UNATTENDED } from '../protocol/unattended.ts';
import { createPool } from '../run/runner/pool.ts';
import { hubPaths } from '../system/paths.ts';
import { createDispatcher } from './dispatcher.ts';
import { announce } from './launcher/announce.ts';
import { openLibrary } from './library.ts';
import { sentCall } from './spool.ts';

/** What `hub-send` falls back to: one run, as the daemon would do it but with no window. */
export async function runWithoutDaemon(words: string[]): Promise<never> {
  const call = sentCall(words);
  process.env.PATH = await loginPath(process.env);
  const paths = hubPaths();
  const pool = createPool({ keepWarm: false });
  const dispatcher = createDispatcher({ paths, pool, library: await openLibrary(paths) });
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, dispatcher.cancelAll);
  const outcome = await dispatcher.run({ ...call, front: 'key' }, UNATTENDED);
  await announce(call.command, outcome, '');
  pool.stop();
  return process.exit(outcome.exitCode);
}
