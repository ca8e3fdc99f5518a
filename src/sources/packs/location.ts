import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Paths } from '../../base/paths.ts';
import type { Pack } from './lock.ts';
import { locate } from './origin.ts';

export function packsFolder(paths: Paths): string {
  return join(paths.data, 'packs');
}

/**
 * A fetched pack's folder is named after its pin. So a lock that changed under hub, as by
 * `git pull` in dotfiles, is never served by the code of the old pin.
 */
export function folderOf(name: string, pack: Pack, paths: Paths): string {
  if (pack.kind === 'folder') return locate(pack.source, paths);
  const pin = JSON.stringify([pack.kind === 'git' ? pack.commit : pack.integrity, pack.libraries]);
  return join(
    packsFolder(paths),
    name,
    createHash('sha256').update(pin).digest('hex').slice(0, 12),
  );
}

/** A pack's commands are in its `commands` folder, or else anywhere in it. */
export function commandsOf(folder: string): string {
  return existsSync(join(folder, 'commands')) ? join(folder, 'commands') : folder;
}
