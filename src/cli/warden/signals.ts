/** Signals and time limits for a run in the CLI's own process. */
import type { ChildProcess } from 'node:child_process';
import { LIMIT_SLACK_MS, timeoutError } from '../../run/outcome.ts';
import { CLEAN_UP_MS } from '../../run/pipeline.ts';
import type { RunHost } from '../../run/scope.ts';
import { offspring, signalAll } from '../../system/processes.ts';
import { isTerminal } from '../print.ts';
import { setDeadline } from './deadline.ts';
import { answerWarden, type EndingSignal, SIGNAL_CODES, wardenPid } from './warden.ts';

/** One signal may come both from its sender and through the warden. */
const ECHO_MS = 500;

export interface Signals extends Pick<RunHost, 'enforce' | 'expiring' | 'childStarted'> {
  /** The exit code for the signal that cancelled the run, if one did. */
  exitCode(): number | undefined;
  /** Signals every program that the run has started. */
  endChildren(signal: NodeJS.Signals): void;
}

/** A command that signals itself means hub, and may be too busy to hear it afterwards. */
function routeOwnSignals(): void {
  const { kill } = process;
  process.kill = (pid, signal = 'SIGTERM') => {
    if (pid === process.pid && signal in SIGNAL_CODES && wardenPid()) kill(wardenPid(), signal);
    return kill(pid, signal);
  };
}

/**
 * A command that clears the process's listeners means its own, so those that end and record the run
 * are put back. Node's own two make a signal's listener work. Ctrl+C is a command's to take over.
 */
export function keepListeners(): void {
  const events: NodeJS.EventEmitter = process;
  const kept = ['newListener', 'removeListener', 'exit', 'SIGTERM', 'SIGHUP'].flatMap((name) =>
    events.listeners(name).map((own) => [name, own as () => void] as const),
  );
  const { removeAllListeners } = events;
  events.removeAllListeners = (...names) => {
    removeAllListeners.apply(events, names);
    for (const [name, own] of kept) if (!events.listeners(name).includes(own)) events.on(name, own);
    return events;
  };
}

/** Without `detached`, a program that was started in a group of its own is never signalled. */
export function handleSignals(cancel: () => void, { detached }: { detached: boolean }): Signals {
  const foreground = new Set<ChildProcess>();
  /** Noted early, as a process whose parent has ended can no longer be traced. */
  const children: string[] = [];
  let received: { code: number; at: number } | undefined;

  // The process group is the shell's job, so not all of it is hub's to end.
  const noteChildren = (): void =>
    void children.push(...offspring(process.pid, { group: false, detached, warden: wardenPid() }));
  const endChildren = (signal: NodeJS.Signals): void => {
    noteChildren();
    signalAll(children, signal);
  };
  const onSignal = (signal: EndingSignal): void => {
    // As in a shell, Ctrl+C is for the program that has the terminal: a pager or a REPL.
    if (signal === 'SIGINT' && foreground.size > 0 && isTerminal(0)) return answerWarden();
    if (received) {
      if (Date.now() - received.at < ECHO_MS) return answerWarden();
      process.exit(received.code);
    }
    answerWarden();
    endChildren('SIGTERM');
    // The command's tidying up may loop too.
    setDeadline(2 * CLEAN_UP_MS, SIGNAL_CODES[signal]);
    received = { code: SIGNAL_CODES[signal], at: Date.now() };
    cancel();
  };
  for (const signal of Object.keys(SIGNAL_CODES)) process.on(signal, onSignal);
  routeOwnSignals();

  return {
    endChildren,
    exitCode: () => received?.code,
    expiring: noteChildren,
    enforce: (name, ms) => setDeadline(ms + LIMIT_SLACK_MS, 124, timeoutError(name, ms).message),
    childStarted(child) {
      if (child.stdin || child.stdout) return;
      foreground.add(child);
      child.once('exit', () => foreground.delete(child));
    },
  };
}
