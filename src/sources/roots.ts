import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Paths } from '../base/paths.ts';
import type { Config } from '../config/load.ts';
import type { Problem } from '../protocol/command-info.ts';
import type { Root } from './folder.ts';
import { lockFile } from './packs/location.ts';

export interface Roots {
  /** The project's, the user's, then those of packs. An earlier one overrides a later one. */
  tiers: Root[][];
  problems: Problem[];
}

/** The commands folder, and each of `command_dirs` that the scan of an earlier one leaves out. */
function userRoots(paths: Paths, dirs: string[]): Root[] {
  const roots: Root[] = [{ path: paths.commands, source: 'user', dedicated: true }];
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : path);
  const covers = (outer: string, inner: string): boolean =>
    `${inner}/`.startsWith(`${outer}/`) && !/\/[._]/.test(inner.slice(outer.length));
  for (const path of dirs.toSorted((a, b) => Number(covers(b, a)) - Number(covers(a, b)))) {
    if (roots.some((root) => covers(real(root.path), real(path)))) continue;
    roots.push({ path: path.replace(/(?<=.)\/+$/, ''), source: 'user', dedicated: false });
  }
  return roots;
}

/** The folders that hold commands. */
export async function commandRoots(paths: Paths, config: Config): Promise<Roots> {
  const dirs = config.values.command_dirs;
  const project: Root[] = config.project?.trusted
    ? [{ path: join(config.project.root, '.hub/commands'), source: 'project', dedicated: true }]
    : [];
  const packs = existsSync(lockFile(paths))
    ? await (await import('./packs/roots.ts')).packRoots(paths)
    : { roots: [], problems: [] };
  const absent = dirs
    .filter((dir) => !existsSync(dir))
    .map((file) => ({ file, message: 'is in command_dirs, but does not exist' }));
  return {
    tiers: [project, userRoots(paths, dirs), packs.roots],
    problems: [...absent, ...packs.problems],
  };
}
