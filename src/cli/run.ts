import { createLoader } from '../catalog/typescript/load.ts';
import { watchWork } from '../run/in-flight/work.ts';
import { openJournal } from '../run/journal.ts';
import { exitedOutcome } from '../run/outcome.ts';
import { CLEAN_UP_MS, startRun } from '../run/pipeline.ts';
import type { PreparedRun } from '../run/prepare.ts';
import type { RunHost } from '../run/scope.ts';
import { interceptStdio } from '../run/stdio.ts';
import { isPlainSoFar, saveCodeCache } from '../system/code-cache.ts';
import type { Environment } from './environment.ts';
import { createTerminalFront } from './front.ts';
import { hasTerminal } from './print.ts';
import { setDeadline } from './warden/deadline.ts';
import { handleSignals } from './warden/signals.ts';
import { isOrphaned } from './warden/warden.ts';

const LOOK_FOR_WARDEN_MS = 2000;

function lacksTerminal(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return Boolean(DISPLAY || WAYLAND_DISPLAY) && !hasTerminal();
}

/** Runs a command in this process, and gives the exit code. */
export async function runHere(
  { paths, builtins }: Environment,
  { target, request, config, registry }: PreparedRun,
): Promise<number> {
  const json = request.json ?? false;
  const journal = openJournal({ paths, bounds: config.values.history, info: target.info, request });
  const front = createTerminalFront(journal, json);
  interceptStdio(front.print);
  // For a command that calls `process.exit`.
  process.once('exit', (code) => journal.finish(exitedOutcome(code)));
  const signals = handleSignals(front.cancel, { detached: !target.extension });
  // This also holds the process: a promise that never settles is a hang, not a success.
  const hold = setInterval(() => isOrphaned() && front.cancel(), LOOK_FOR_WARDEN_MS);

  const host: RunHost = {
    ...signals,
    builtins,
    lacksTerminal,
    load: createLoader(builtins.load),
    sharesStdio: !json,
    watchWork: () => watchWork(hold),
  };
  const run = startRun({
    target,
    request,
    front,
    host,
    journal,
    paths,
    config,
    registry: async () => registry,
  });
  process.on('uncaughtException', run.fail);

  const { status, exitCode, left } = await run.outcome;
  if (left) signals.endChildren('SIGTERM');
  else if (status === 'ok') saveCodeCache(journal.id() !== undefined && isPlainSoFar());
  else if (status === 'timeout' || signals.exitCode()) {
    signals.endChildren('SIGKILL');
    // Node does not exit while a read or a hash is stuck in its thread pool.
    setDeadline(CLEAN_UP_MS, signals.exitCode() ?? exitCode);
  } else if (status === 'cancelled') signals.endChildren('SIGTERM');
  return signals.exitCode() ?? exitCode;
}
