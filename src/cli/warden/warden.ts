/** The shell in bin/hub.cjs, as the Node that it started sees it. */
import { readProc, signalProcess } from '../../system/processes.ts';

export const SIGNAL_CODES = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;
export type EndingSignal = keyof typeof SIGNAL_CODES;

let warden = 0;

/** dash drops the variables whose names it cannot hold, such as bash's exported functions. */
function restoreEnvironment(): void {
  // Only Linux has that file, and the sh of macOS drops nothing.
  for (const variable of readProc(warden, 'environ').split('\0')) {
    const end = variable.indexOf('=');
    if (end > 0) process.env[variable.slice(0, end)] ??= variable.slice(end + 1);
  }
}

/** Call it first. A hub that this one starts must get a warden of its own. */
export function meetWarden(): void {
  warden = Number(process.env.HUB_WARDEN ?? 0);
  if (warden) restoreEnvironment();
  delete process.env.HUB_WARDEN;
  delete process.env.HUB_NODE;
}

/** 0 where there is none, as under a debugger. */
export function wardenPid(): number {
  return warden;
}

/** Tells the warden that a signal has been heard, so that it need not end this run. */
export function answerWarden(): void {
  if (warden && !isOrphaned()) signalProcess(warden, 'SIGURG');
}

export function isOrphaned(): boolean {
  return warden !== 0 && process.ppid !== warden;
}
