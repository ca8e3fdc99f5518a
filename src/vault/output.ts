import { existsSync, statSync } from 'node:fs';
import { writeAtomic } from '../base/atomic-write.ts';
import { HubError, messageOf } from '../base/errors.ts';

/** Writes a file that only its owner can read. It never replaces one unless told to. */
export function writePrivate(file: string, content: string | Buffer, replace: boolean): void {
  if (existsSync(file) && !replace) {
    throw new HubError('failed', `${file} already exists`, { hint: 'Add --force to replace it.' });
  }
  if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) {
    throw new HubError('failed', `${file} is not a regular file`);
  }
  try {
    writeAtomic(file, content, { mode: 0o600 });
  } catch (error) {
    throw new HubError('failed', `cannot write ${file}: ${messageOf(error)}`);
  }
}
