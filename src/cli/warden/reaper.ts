/** The process that ends a CLI's run when the CLI cannot. The warden or a deadline starts it. */

import { spawnSync } from 'node:child_process';
import { readlinkSync } from 'node:fs';
import { tryStore } from '../../run/store/database.ts';
import { endRunOf } from '../../run/store/runs.ts';
import { hubPaths } from '../../system/paths.ts';
import { identify, offspring, pidOf, signalAll, signalProcess } from '../../system/processes.ts';
import { sleepSync } from '../../system/sleep-sync.ts';
import { printFailure } from '../print.ts';
import { SIGNAL_CODES, wardenPid } from './warden.ts';

/** Between SIGTERM and SIGKILL, for the command's programs. */
const GRACE_MS = 100;

/**
 * If a prompt was open: ordinary line input, the main screen, and a cursor. A job in the
 * background would be stopped for that.
 */
const RESTORE_TERMINAL = `exec </dev/tty >/dev/tty
  ps -o stat= -p $$ | grep -q -v + && exit
  stty -a | grep -q -e -icanon && stty sane && printf '\\033[?1049l\\033[?25h\\n'`;

/** The warden learns the exit code from a signal, where it did not pass one on itself. */
const CODE_SIGNALS: Record<number, NodeJS.Signals> = { 124: 'SIGALRM', 0: 'SIGVTALRM' };

/** Only Linux tells. */
function readsTerminal(identity: string): boolean {
  try {
    return /^\/dev\/(pts|tty)/.test(readlinkSync(`/proc/${pidOf(identity)}/fd/0`));
  } catch {
    return false;
  }
}

export function runReaper([pid, code, given, message]: string[]): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
  // The signal itself kills a worker whose command has removed hub's listener.
  const worker = identify(Number(pid)) ?? `${pid}:*`;
  const isFromWarden = given === undefined;
  const warden = isFromWarden ? wardenPid() : Number(given);
  const exitCode = Number(code);
  // Ctrl+C is for the program that has the terminal, such as an editor under `spawnSync`.
  const isInterrupt = exitCode === SIGNAL_CODES.SIGINT && isFromWarden;
  if (isInterrupt && offspring(pidOf(worker), { group: false }).some(readsTerminal)) return;
  const status = exitCode === 124 ? 'timeout' : 'cancelled';
  // The warden ends as soon as the worker does, so all else comes first.
  tryStore(hubPaths(), (db) =>
    endRunOf(db, worker, { status, exitCode, error: message || status }),
  );
  signalAll([worker], 'SIGSTOP');
  const own = [identify(process.pid), ...offspring(process.pid)];
  const children = offspring(pidOf(worker), { group: false, warden }).filter(
    (id) => !own.includes(id),
  );
  signalAll(children, 'SIGTERM');
  if (children.length > 0) sleepSync(GRACE_MS);
  signalAll(children, 'SIGKILL');
  spawnSync('/bin/sh', ['-c', RESTORE_TERMINAL], { stdio: 'ignore' });
  if (message) printFailure({ message });
  const signal = CODE_SIGNALS[exitCode];
  if (signal && warden) signalProcess(warden, signal);
  signalAll([worker], 'SIGKILL');
}
