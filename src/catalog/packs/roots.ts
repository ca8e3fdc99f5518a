import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';
import { readCacheFile, tryWriteCacheFile } from '../../system/files/cache-file.ts';
import { installation } from '../../system/installation.ts';
import type { Paths } from '../../system/paths.ts';
import { isExtension } from '../extensions/recognise.ts';
import type { Root } from '../index/root.ts';
import { stampOf } from '../index/stamp.ts';
import { problemIn } from '../json-file.ts';
import { folderOf, isInstalled, ownFolderOf } from './location.ts';
import type { Pack } from './lock.ts';
import { lockFile } from './lock-file.ts';

type Pins = [name: string, pack: Pack][];

/** Checking the lock takes about 10 ms, which every run would pay, so the result is cached. */
async function readPins(paths: Paths): Promise<Pins> {
  const file = join(paths.cache, 'packs');
  const key = `${installation.id} ${stampOf(lockFile(paths))}`;
  const cached = JSON.parse(readCacheFile(file)?.toString() ?? '{}') as {
    key?: string;
    pins: Pins;
  };
  if (cached.key === key) return cached.pins;
  const pins = [...(await import('./lock.ts')).readLock(paths)];
  tryWriteCacheFile(file, JSON.stringify({ key, pins }), 0o600);
  return pins;
}

/** A pack's commands are in its `commands` folder, or else anywhere in it. */
function rootOf(name: string, pack: Pack, paths: Paths): Root {
  const folder = folderOf(name, pack, paths);
  if (isExtension(folder) || (pack.extension && existsSync(folder))) {
    const libraries = join(ownFolderOf(name, pack, paths), 'node_modules');
    return { path: folder, source: 'pack', pack: name, dedicated: true, extension: { libraries } };
  }
  const dedicated = existsSync(join(folder, 'commands'));
  return {
    path: dedicated ? join(folder, 'commands') : folder,
    source: 'pack',
    pack: name,
    dedicated,
  };
}

function absence(name: string, pack: Pack, paths: Paths): string {
  const isGone = pack.kind === 'folder' && !existsSync(folderOf(name, pack, paths));
  const why = isGone ? `has no folder ${pack.source}` : 'is not installed; run: hub pack restore';
  return `the pack '${name}' ${why}`;
}

/** A broken lock file or a missing pack is reported, and stops no other command. */
export async function packRoots(paths: Paths): Promise<{ roots: Root[]; problems: Problem[] }> {
  const file = lockFile(paths);
  try {
    const pins = await readPins(paths);
    return {
      roots: pins.map(([name, pack]) => rootOf(name, pack, paths)),
      problems: pins
        .filter(([name, pack]) => !isInstalled(name, pack, paths))
        .map(([name, pack]) => ({ file, message: absence(name, pack, paths) })),
    };
  } catch (error) {
    if (!(error instanceof HubError)) throw error;
    return { roots: [], problems: [problemIn(file, error)] };
  }
}
