import { join, relative } from 'node:path';
import type { Application } from './_application.ts';
import { bundles } from './_bundles.ts';
import { toApplication } from './_desktop-entry.ts';
import { readKeyFile } from './_key-file.ts';
import { walk } from './_walk.ts';
import { dataDirs } from './_xdg.ts';

const MAX_DEPTH = 8;

/** The launcher asks each time it opens, so a file is parsed again only when it has changed. */
let parsed = new Map<string, Application | undefined>();

/** An id's first file decides, even when it hides the application: choose first, then filter. */
function desktopEntries(env: NodeJS.ProcessEnv): Application[] {
  const chosen = new Set<string>();
  const current: typeof parsed = new Map();
  const session = [env.LC_ALL, env.LC_MESSAGES, env.LANG, env.XDG_CURRENT_DESKTOP].join();
  for (const folder of dataDirs(env).map((dir) => join(dir, 'applications'))) {
    for (const { path: file, stats } of walk(folder, '.desktop', MAX_DEPTH)) {
      const id = relative(folder, file).slice(0, -'.desktop'.length).replaceAll('/', '-');
      if (chosen.has(id)) continue;
      chosen.add(id);
      const key = [file, stats.ino, stats.size, stats.ctimeMs, session].join();
      const read = (): Application | undefined =>
        toApplication({ id, file, groups: readKeyFile(file) }, env);
      current.set(key, parsed.has(key) ? parsed.get(key) : read());
    }
  }
  parsed = current;
  return [...current.values()].filter((app) => app !== undefined);
}

export function installedApplications(env = process.env): Application[] {
  return process.platform === 'darwin' ? bundles(env) : desktopEntries(env);
}
