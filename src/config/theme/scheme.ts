/** Whether the launcher is light or dark, for a process that has no window to ask. */
import { join } from 'node:path';
import type { Scheme } from '../../protocol/appearance.ts';
import { readCacheFile, tryWriteCacheFile } from '../../system/files/cache-file.ts';
import type { Paths } from '../../system/paths.ts';
import type { Config } from '../load.ts';
import { chosenTheme } from './themes.ts';

function schemeFile(paths: Paths): string {
  return join(paths.cache, 'system-scheme');
}

/** Keeps what the window has learnt of the system's scheme. */
export function noteSystemScheme(paths: Paths, scheme: Scheme): void {
  tryWriteCacheFile(schemeFile(paths), scheme);
}

/** Where no window has ever run, hub is used in terminals, and most of those are dark. */
export function launcherScheme(config: Config, paths: Paths): Scheme {
  const { scheme = 'system' } = chosenTheme(config, paths).theme ?? {};
  if (scheme !== 'system') return scheme;
  return readCacheFile(schemeFile(paths))?.toString() === 'light' ? 'light' : 'dark';
}
