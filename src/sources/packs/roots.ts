import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { HubError } from '../../base/errors.ts';
import type { Paths } from '../../base/paths.ts';
import type { Problem } from '../../protocol/command-info.ts';
import type { Root } from '../folder.ts';
import { folderOf, lockFile } from './location.ts';
import { type Pack, readLock } from './lock.ts';

/** A pack's commands are in its `commands` folder, or else anywhere in it. */
function rootOf(name: string, pack: Pack, paths: Paths): Root {
  const folder = folderOf(name, pack, paths);
  const dedicated = existsSync(join(folder, 'commands'));
  return {
    path: dedicated ? join(folder, 'commands') : folder,
    source: 'pack',
    pack: name,
    dedicated,
  };
}

/** A broken lock file or a missing pack is reported, and stops no other command. */
export function packRoots(paths: Paths): { roots: Root[]; problems: Problem[] } {
  const file = lockFile(paths);
  try {
    const packs = [...readLock(paths)].map(([name, pack]) => ({
      pack,
      root: rootOf(name, pack, paths),
    }));
    const problems = packs
      .filter(({ root }) => !existsSync(root.path))
      .map(({ pack, root }) => {
        const why =
          pack.kind === 'folder'
            ? `has no folder ${pack.source}`
            : 'is not installed; run: hub pack restore';
        return { file, message: `the pack '${root.pack}' ${why}` };
      });
    return { roots: packs.map(({ root }) => root), problems };
  } catch (error) {
    if (!(error instanceof HubError)) throw error;
    const [, line, message = error.message] =
      /^(?::(\d+))?:? (.*)/s.exec(error.message.replace(file, '')) ?? [];
    return { roots: [], problems: [{ file, line: line ? Number(line) : undefined, message }] };
  }
}
