import { chmodSync, mkdirSync, statSync } from 'node:fs';
import { HubError } from './errors.ts';

/** Makes sure that `path` is a folder that only this user can enter. */
export function ensurePrivateDir(path: string): void {
  mkdirSync(path, { recursive: true, mode: 0o700 });
  const { uid, mode } = statSync(path);
  if (uid !== process.getuid?.()) {
    throw new HubError('unavailable', `${path} belongs to another user`, {
      hint: 'Remove it, or point the XDG variables at folders of your own.',
    });
  }
  if (mode & 0o077) chmodSync(path, mode & 0o700);
}
