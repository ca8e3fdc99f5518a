import { readdirSync, readFileSync } from 'node:fs';
import { codeOf } from './errors.ts';

interface ProcessRow {
  pid: number;
  parent: number;
  group: number;
  /** With the pid, this tells a process from a later one that got the same pid. */
  birth: string;
  /** It leads a session that has a terminal, as a terminal's shell does. Only Linux says. */
  leadsTerminal?: boolean;
  name?: string;
  /** The page faults of the children that it has waited for, so it grows with each. Linux only. */
  childFaults?: number;
}

/** Those after the name, which is in brackets and may itself hold spaces and brackets. */
function fieldsOf(stat: string): string[] {
  return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
}

const CHILD_FAULTS_FIELD = 8;
const BIRTH_FIELD = 19;

/** Empty when the process is gone, or the system has no /proc. */
export function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function readStat(pid: number): ProcessRow | undefined {
  const stat = readProc(pid, 'stat');
  const fields = fieldsOf(stat);
  if (!stat || fields[0] === 'Z') return undefined;
  const [, parent = 0, group = 0, session, terminal] = fields.map(Number);
  const leadsTerminal = session === pid && terminal !== 0;
  const name = stat.slice(stat.indexOf('(') + 1, stat.lastIndexOf(')'));
  const childFaults = Number(fields[CHILD_FAULTS_FIELD]);
  return { pid, parent, group, birth: fields[BIRTH_FIELD] ?? '', leadsTerminal, name, childFaults };
}

function listProcesses(): ProcessRow[] {
  if (process.platform === 'linux') {
    const pids = readdirSync('/proc').map(Number).filter(Number.isInteger);
    return pids.flatMap((pid) => readStat(pid) ?? []);
  }
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
  const ps = spawnSync('/bin/ps', ['-axo', 'pid=,ppid=,pgid='], { encoding: 'utf8' });
  return (ps.stdout ?? '').split('\n').flatMap((line) => {
    const [pid, parent = 0, group = 0] = line.trim().split(/\s+/).map(Number);
    return pid && pid !== ps.pid ? [{ pid, parent, group, birth: '' }] : [];
  });
}

/** Sends a signal to a process, or to a group by its negated id. False when it is gone. */
export function signalProcess(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch (error) {
    if (codeOf(error) === 'ESRCH' || codeOf(error) === 'EPERM') return false;
    throw error;
  }
}

/** Names a living process as `pid:birth`. Only Linux gives the birth cheaply. */
export function identify(pid: number): string | undefined {
  if (process.platform !== 'linux') return signalProcess(pid, 0) ? `${pid}:` : undefined;
  const row = readStat(pid);
  return row && `${pid}:${row.birth}`;
}

/** The identity of the process whose /proc/PID/stat this was. */
export function identityIn(stat: string): string {
  return `${pidOf(stat)}:${fieldsOf(stat)[BIRTH_FIELD]}`;
}

/** Only Linux tells. */
export function parentOf(pid: number): number {
  return readStat(pid)?.parent ?? 0;
}

export function pidOf(identity: string): number {
  return Number.parseInt(identity, 10);
}

export function isAlive(identity: string): boolean {
  return pidOf(identity) > 0 && identify(pidOf(identity)) === identity;
}

/**
 * A CLI shares its process group with its caller, so bin/hub.cjs marks it: the limit on file locks
 * is this plus the warden's pid. Linux ignores that limit, and unlike a variable it is always inherited.
 */
const MARK_BASE = 1_000_000_000;

function isMarkedBy(warden: ProcessRow, { pid, group, birth }: ProcessRow): boolean {
  // An older process has the mark of an earlier warden with the same pid.
  if (group !== warden.group || Number(birth) < Number(warden.birth)) return false;
  return readProc(pid, 'limits').includes(` ${MARK_BASE + warden.pid} `);
}

/**
 * Identities of what `root` started: its descendants, orphans in the group that it leads, and
 * those in its `warden`'s group that have the warden's mark.
 * Without `detached`, one that leads a group of its own is left out, with all below it.
 */
export function offspring(
  root: number,
  { group = true, detached = true, warden = 0 } = {},
): string[] {
  const rows = listProcesses().filter((row) => detached || row.group !== row.pid);
  const marker = readStat(warden);
  const marked = marker ? rows.filter((row) => isMarkedBy(marker, row)) : [];
  const found = new Set([root, ...marked.map(({ pid }) => pid)]);
  for (let size = 0; size < found.size; ) {
    size = found.size;
    for (const row of rows) {
      if (found.has(row.parent) || (group && row.group === root)) found.add(row.pid);
    }
  }
  found.delete(root);
  return rows.filter(({ pid }) => found.has(pid)).map(({ pid, birth }) => `${pid}:${birth}`);
}

/** Whether a process is a terminal emulator, or has one built in. */
export function hostsTerminal(pid: number): boolean {
  return listProcesses().some(({ parent, leadsTerminal }) => parent === pid && leadsTerminal);
}

/** Gives a function that says whether a program of this name has run a child since, or is gone. */
export function watchChildrenOf(program: string): () => boolean {
  const rows = listProcesses().filter(({ name }) => name === program);
  return () =>
    rows.length === 0 || rows.some((row) => readStat(row.pid)?.childFaults !== row.childFaults);
}

export function signalAll(identities: readonly string[], signal: NodeJS.Signals): void {
  for (const identity of identities) if (isAlive(identity)) signalProcess(pidOf(identity), signal);
}
