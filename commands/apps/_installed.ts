import { createHash } from 'node:crypto';
import { join, relative } from 'node:path';
import type { Application } from './_application.ts';
import { bundleFiles, bundles } from './_bundles.ts';
import { toApplication } from './_desktop-entry.ts';
import { type Report, readKeyFile } from './_key-file.ts';
import { type Found, walk } from './_walk.ts';
import { dataDirs } from './_xdg.ts';

const MAX_DEPTH = 8;

/** An id's first file decides, even when it hides the application: choose first, then filter. */
function desktopFiles(env: NodeJS.ProcessEnv): Map<string, Found> {
  const files = new Map<string, Found>();
  for (const folder of dataDirs(env).map((dir) => join(dir, 'applications'))) {
    for (const found of walk(folder, '.desktop', MAX_DEPTH)) {
      const id = relative(folder, found.path).slice(0, -'.desktop'.length).replaceAll('/', '-');
      if (!files.has(id)) files.set(id, found);
    }
  }
  return files;
}

/** All of them, or with `wanted` only those whose id it accepts, which saves reading the rest. */
export function installedApplications(
  env = process.env,
  wanted = (_id: string): boolean => true,
  report?: Report,
): Application[] {
  if (process.platform === 'darwin') return bundles(env).filter(({ id }) => wanted(id));
  return [...desktopFiles(env)]
    .filter(([id]) => wanted(id))
    .flatMap(
      ([id, { path: file }]) =>
        toApplication({ id, file, groups: readKeyFile(file, report) }, env, report) ?? [],
    );
}

/** Changes whenever the applications may have. No file is opened to work it out. */
export function installedFingerprint(env = process.env): string {
  const files = process.platform === 'darwin' ? bundleFiles(env) : [...desktopFiles(env).values()];
  const stamps = files.map(({ path, stats }) => [path, stats.ino, stats.size, stats.ctimeMs]);
  const session = [env.LC_ALL, env.LC_MESSAGES, env.LANG, env.XDG_CURRENT_DESKTOP];
  return createHash('sha1')
    .update(JSON.stringify([stamps, session]))
    .digest('hex');
}
