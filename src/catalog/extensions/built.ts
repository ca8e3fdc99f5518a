/** A command's bundle is kept in the cache, after a line that says what it was made from. */
import { join } from 'node:path';
import { cacheFolder, fileName } from '../../extensions/folders.ts';
import type { Extension, ExtensionCommand } from '../../extensions/manifest.ts';
import { readCacheFile, tryWriteCacheFile } from '../../system/files/cache-file.ts';
import { installation } from '../../system/installation.ts';
import type { Paths } from '../../system/paths.ts';
import { isFresh, type Stamps, stampOf } from '../index/stamp.ts';

export interface Built {
  /** Its name in stack traces. */
  path: string;
  code: string;
}

interface Header {
  key: string;
  stamps: Stamps;
}

function readCurrent(path: string, key: string): string | undefined {
  const bytes = readCacheFile(path);
  if (!bytes) return undefined;
  const end = bytes.indexOf('\n');
  const header = JSON.parse(bytes.toString('utf8', 0, end)) as Header;
  return header.key === key && isFresh(header.stamps) ? bytes.toString('utf8', end + 1) : undefined;
}

/** Builds the command, unless the cache has it as its source is now. */
export async function builtCommand(
  extension: Extension,
  command: ExtensionCommand,
  paths: Paths,
): Promise<Built> {
  const path = join(cacheFolder(extension, paths), 'built', fileName(command.name));
  const key = [installation.id, process.version, extension.folder, extension.libraries].join(' ');
  const cached = readCurrent(path, key);
  if (cached !== undefined) return { path, code: cached };

  const startedAt = Date.now();
  const { code, inputs } = await (await import('../../extensions/bundle.ts')).bundle(
    extension,
    command,
  );
  const header: Header = { key, stamps: inputs.map((file) => [file, stampOf(file, startedAt)]) };
  tryWriteCacheFile(path, `${JSON.stringify(header)}\n${code}`, 0o600);
  return { path, code };
}
