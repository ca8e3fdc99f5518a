/**
 * Signals and time limits for a run in the CLI's own process. A signal handler needs the event
 * loop, so while a command keeps the loop busy the handlers are off and Ctrl+C ends the process.
 */
import type { ChildProcess } from 'node:child_process';
import { runInThisContext } from 'node:vm';
import { codeOf } from '../base/errors.ts';
import { timeoutError } from '../core/outcome.ts';
import type { RunHost } from '../core/scope.ts';
import { isTerminal } from './print.ts';

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;
type Signal = keyof typeof EXIT_CODES;

/** Shorter runs are spared the watchdog's thread. */
const WATCH_AFTER_MS = 100;

export interface InterruptSetup {
  /** hub's own commands never loop, and some live for days. */
  trusted: boolean;
  cancel(): void;
  /** Ends the process at once. */
  abandon(error: unknown): void;
}

export interface Interrupts
  extends Pick<RunHost, 'interruptibly' | 'enforce' | 'expectCleanUp' | 'childStarted'> {
  /** The exit code for the signal that cancelled the run, if one did. */
  exitCode(): number | undefined;
}

/** Until it first waits, a command is stopped by Ctrl+C in the middle of whatever it is doing. */
function runInterruptibly(run: () => unknown, interrupted: () => void): unknown {
  Reflect.set(globalThis, Symbol.for('hub.run'), run);
  try {
    const options = { breakOnSigint: true, displayErrors: false };
    return runInThisContext("globalThis[Symbol.for('hub.run')]()", options);
  } catch (error) {
    if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') interrupted();
    throw error;
  } finally {
    // vm leaves the signal at its default, even for listeners that were added meanwhile.
    const listeners = process.rawListeners('SIGINT') as NodeJS.SignalsListener[];
    process.removeAllListeners('SIGINT');
    for (const listener of listeners) process.on('SIGINT', listener);
  }
}

export function handleInterrupts({ trusted, cancel, abandon }: InterruptSetup): Interrupts {
  const limits = new Set<{ deadline: number; error: Error }>();
  const earliest = new Float64Array(new SharedArrayBuffer(8)).fill(Number.POSITIVE_INFINITY);
  const foreground = new Set<ChildProcess>();
  let received: Signal | undefined;
  let listening = false;
  let watching = false;
  let willCleanUp = false;
  let underVm = false;

  const stop = (signal: Signal): void => {
    if (received) process.exit(EXIT_CODES[received]);
    received = signal;
    cancel();
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    // As in a shell, Ctrl+C is for the program that has the terminal: a pager or a REPL.
    if (signal === 'SIGINT' && foreground.size > 0 && isTerminal(0)) return;
    stop(signal as Signal);
  };
  const listen = (wanted = true): void => {
    if (wanted === listening) return;
    listening = wanted;
    for (const signal of Object.keys(EXIT_CODES)) process[wanted ? 'on' : 'off'](signal, onSignal);
  };
  const onStall = (): void => {
    listen(false);
    for (const { deadline, error } of limits) if (Date.now() > deadline) abandon(error);
  };
  const noteEarliest = (): void => {
    earliest[0] = Math.min(...[...limits].map(({ deadline }) => deadline));
  };
  const watch = (): void => {
    if (watching || trusted) return;
    watching = true;
    (require('./watchdog.ts') as typeof import('./watchdog.ts')).watchEventLoop(
      onStall,
      listen,
      earliest,
    );
  };

  setImmediate(() => {
    listen();
    // A person at a terminal may press Ctrl+C at any moment.
    if (!trusted && isTerminal(0)) watch();
    else setTimeout(watch, WATCH_AFTER_MS);
  });

  return {
    exitCode: () => received && EXIT_CODES[received],
    expectCleanUp() {
      willCleanUp = true;
      // A listener added now would take the signal from vm.
      if (!underVm) listen();
    },
    interruptibly(run) {
      if (trusted || underVm) return run();
      underVm = true;
      try {
        return runInterruptibly(run, () => stop('SIGINT'));
      } finally {
        underVm = false;
        if (willCleanUp) listen();
      }
    },
    enforce(name, ms) {
      const limit = { deadline: Date.now() + ms, error: timeoutError(name, ms) };
      limits.add(limit);
      noteEarliest();
      watch();
      return () => {
        limits.delete(limit);
        noteEarliest();
      };
    },
    childStarted(child) {
      if (child.stdin || child.stdout) return;
      foreground.add(child);
      child.once('exit', () => foreground.delete(child));
    },
  };
}
