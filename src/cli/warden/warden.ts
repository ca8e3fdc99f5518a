/** The shell in bin/hub.cjs, as the Node that it started sees it. */
import { identify, readProc, signalProcess } from '../../system/processes.ts';

export const SIGNAL_CODES = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;
export type EndingSignal = keyof typeof SIGNAL_CODES;

let warden = 0;

/** Any other that differs was changed on the way to Node, as by a version manager's shim. */
const SET_BY_SH = /^(hub_.*|BASH.*|IFS|LINENO|OPTIND|PPID|PS\d|(OLD)?PWD|SHELLOPTS|SHLVL|_)$/;

/**
 * Gives the command its caller's variables, which only Linux keeps. A shell sets some, and dash
 * drops those whose names it cannot hold, such as bash's exported functions.
 */
function restoreEnvironment(): void {
  const given = readProc(warden, 'environ');
  if (given) for (const added of ['PWD', 'SHLVL']) delete process.env[added];
  for (const variable of given.split('\0')) {
    const end = variable.indexOf('=');
    const [name, value] = [variable.slice(0, end), variable.slice(end + 1)];
    const now = process.env[name];
    if (end <= 0 || now === value) continue;
    if (now === undefined || SET_BY_SH.test(name)) process.env[name] = value;
  }
}

/** Call it first. A hub that this one starts must get a warden of its own. */
export function meetWarden(): void {
  warden = Number(process.env.HUB_WARDEN ?? 0);
  // A signal came just after it had started Node, when it could not yet pass that on.
  if (isOrphaned()) process.exit(SIGNAL_CODES.SIGTERM);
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

/** A version manager's shim may stay between the two. */
export function isOrphaned(): boolean {
  return warden !== 0 && process.ppid !== warden && !identify(warden);
}
