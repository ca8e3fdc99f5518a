import { readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { codeOf, HubError } from './errors.ts';

const PATIENCE_MS = 10_000;
const RETRY_MS = 10;

function holderOf(lock: string): number | undefined {
  try {
    return Number(readlinkSync(lock));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

function isAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** A symlink is made together with its content, so a lock never lacks its holder's pid. */
function tryLock(lock: string): boolean {
  try {
    symlinkSync(String(process.pid), lock);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

/** Runs `action` while no other process holds `lock`. A dead holder's lock is taken over. */
export function withFileLock<T>(lock: string, action: () => T): T {
  const deadline = Date.now() + PATIENCE_MS;
  while (!tryLock(lock)) {
    const holder = holderOf(lock);
    if (holder === undefined) continue;
    if (!isAlive(holder)) {
      // Without a lock of its own, a second waiter could remove the first one's fresh lock.
      withFileLock(`${lock}.${holder}`, () => {
        if (Object.is(holderOf(lock), holder)) rmSync(lock);
      });
    } else if (Date.now() > deadline) {
      throw new HubError('unavailable', `process ${holder} is still holding ${lock}`, {
        hint: 'Try again, or remove that file if the process is not hub.',
      });
    } else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
  }
  try {
    return action();
  } finally {
    rmSync(lock, { force: true });
  }
}
