import { loginPath } from '../desktop/environment.ts';
import { notify } from '../desktop/notify.ts';
import { formatProblem, RESERVED } from '../protocol/command-info.ts';
import type { DaemonStatus } from '../protocol/status.ts';
import { UNATTENDED } from '../protocol/unattended.ts';
import { createPool } from '../run/runner/pool.ts';
import { tryStore } from '../run/store/database.ts';
import { settleDeadRuns } from '../run/store/history.ts';
import { saveCodeCache } from '../system/code-cache.ts';
import { messageOf } from '../system/errors.ts';
import { writeFully } from '../system/files/write-fully.ts';
import { installation } from '../system/installation.ts';
import { hubPaths } from '../system/paths.ts';
import { withoutSecrets } from '../system/secret-variables.ts';
import { createDispatcher } from './dispatcher.ts';
import { renewer, sendElsewhere } from './hand-off.ts';
import { createElectronProcess } from './launcher/electron-process.ts';
import { createLauncher } from './launcher/launcher.ts';
import { openLibrary } from './library.ts';
import { keepFresh } from './live-reload.ts';
import { becomeDaemon } from './residence.ts';
import { createDaemonServer } from './server.ts';
import type { Daemon, Service } from './service.ts';
import { sentCall, watchSpool } from './spool.ts';

function log(message: string): void {
  try {
    writeFully(2, `${new Date().toISOString()} ${message}\n`);
  } catch {
    // The log's disk is full, and there is nowhere else to say so.
  }
}

async function serve(argv: string[], services: readonly Service[]): Promise<void> {
  const paths = hubPaths();
  if (!becomeDaemon(paths)) return;
  process.env.PATH = await loginPath(process.env);
  tryStore(paths, settleDeadRuns);

  let requestStop = (): void => undefined;
  const stopRequested = new Promise<void>((resolve) => {
    requestStop = resolve;
  });
  const pool = createPool({ keepWarm: true });
  const library = await openLibrary(paths);
  const server = createDaemonServer();
  const electron = createElectronProcess(paths);
  const dispatcher = createDispatcher({ paths, pool, library });
  const parts = { paths, server, library, pool, dispatcher };
  const launcher = createLauncher({ ...parts, onReady: electron.markReady, onStop: requestStop });

  const status = (): DaemonStatus => {
    const { registry, problems } = library.state();
    const { problems: ofLauncher, ...window } = launcher.state();
    return {
      running: true,
      pid: process.pid,
      version: installation.version,
      build: installation.id,
      node: process.execPath,
      hotkey: launcher.hotkey(),
      commands: registry.commands().length,
      runners: pool.pids(),
      window: { ...window, pid: electron.pid() ?? null, reason: electron.failure() ?? null },
      problems: [...[...problems, ...registry.problems()].map(formatProblem), ...ofLauncher],
    };
  };
  const renew = renewer(argv);
  const daemon: Daemon = {
    paths,
    log,
    handle: server.handle,
    onReload: library.onReload,
    config: () => library.state().config,
    registry: () => library.state().registry,
    run: (request) => dispatcher.run(request, UNATTENDED),
    window: () => (launcher.state().ready && !renew() ? launcher.front : undefined),
    notify: (title, body = '') =>
      void notify(title, withoutSecrets(body, library.state().config.env)),
  };
  const startWindow = async (): Promise<void> => {
    if (!argv.includes('--no-window')) await electron.start(!argv.includes('--no-sandbox'));
  };
  let windowSettled: Promise<void> | undefined;
  server.handle('renew', renew);
  server.handle('toggle', launcher.toggle);
  server.handle('status', status);
  server.handle('settled', async () => {
    await windowSettled;
    if (electron.pid()) await startWindow();
    return status();
  });
  server.handle('cancel', ({ id }) => dispatcher.cancel(id));

  await server.listen(paths.socket);
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, requestStop);
  process.on('uncaughtException', (error) => log(error.stack ?? error.message));
  windowSettled = startWindow().then(() => saveCodeCache());
  const stopSpool = watchSpool(paths, (sent) => {
    if (renew()) return sendElsewhere(sent);
    const call = sentCall(sent);
    if (call.command === 'toggle' && launcher.toggle()) return;
    if (RESERVED.includes(call.command)) sendElsewhere([call.command, ...call.argv]);
    else launcher.run({ ...call, front: 'key' });
  });
  const stops = [keepFresh(library, paths), ...services.map((service) => service(daemon))];

  await stopRequested;
  for (const words of stopSpool()) sendElsewhere(words);
  for (const stop of stops) stop();
  launcher.quit();
  server.close();
  await Promise.all([dispatcher.cancelAll(), electron.stop()]);
  pool.stop();
}

/** Runs until it is told to stop. It ends at once, with 0, if a daemon is running already. */
export async function runDaemon(argv: string[], services: readonly Service[]): Promise<never> {
  try {
    await serve(argv, services);
  } catch (error) {
    writeFully(2, `${messageOf(error)}\n`);
    return process.exit(1);
  }
  return process.exit(0);
}
