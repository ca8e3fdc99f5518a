import { createLoader } from '../catalog/typescript/load.ts';
import type { Outcome } from '../protocol/run.ts';
import { watchWork } from '../run/in-flight/work.ts';
import { openJournal } from '../run/journal.ts';
import { exitedOutcome, failedOutcome } from '../run/outcome.ts';
import { CLEAN_UP_MS, startRun } from '../run/pipeline.ts';
import type { PreparedRun } from '../run/prepare.ts';
import type { RunHost } from '../run/scope.ts';
import { interceptStdio } from '../run/stdio.ts';
import { isPlainSoFar, saveCodeCache } from '../system/code-cache.ts';
import type { Environment } from './environment.ts';
import { createTerminalFront } from './front.ts';
import { hasTerminal } from './print.ts';
import { setDeadline } from './warden/deadline.ts';
import { handleSignals, keepListeners } from './warden/signals.ts';
import { answerWarden, isOrphaned } from './warden/warden.ts';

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
  const signals = handleSignals(front.cancel, { detached: !target.extension });
  const finish = (outcome: Outcome, exitCode = signals.exitCode() ?? outcome.exitCode): void =>
    journal.finish({
      ...outcome,
      exitCode,
      status: signals.exitCode() ? 'cancelled' : outcome.status,
    });
  const endByForce = (exitCode: number): void => {
    signals.endChildren('SIGKILL');
    // Node does not exit while a read or a hash is stuck in its thread pool.
    setDeadline(CLEAN_UP_MS, exitCode);
  };
  // This is also reached by a command that calls `process.exit`, perhaps on a signal.
  process.once('exit', (code) => {
    if (signals.exitCode()) endByForce(code);
    finish(exitedOutcome(code), code);
  });
  keepListeners();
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
    journal: { ...journal, finish },
    paths,
    config,
    registry: async () => registry,
  });
  process.on('uncaughtException', run.fail);

  const { status, exitCode, left } = await run.outcome.catch((error: unknown) => {
    finish(failedOutcome(error));
    throw error;
  });
  if (left) signals.endChildren('SIGTERM');
  else if (status === 'ok') saveCodeCache(journal.id() !== undefined && isPlainSoFar());
  else if (status === 'timeout') endByForce(exitCode);
  else if (status === 'cancelled') signals.endChildren('SIGTERM');
  // The warden would take a program's 143 for Node's own death by SIGTERM.
  else if (exitCode > 128) answerWarden();
  return signals.exitCode() ?? exitCode;
}
