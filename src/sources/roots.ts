import { join } from 'node:path';
import type { Paths } from '../base/paths.ts';
import type { Config } from '../config/load.ts';
import type { Root } from './folder.ts';

/** The folders that hold commands. An earlier one overrides a later one. */
export function commandRoots(paths: Paths, config: Config): Root[] {
  const project: Root[] = config.project?.trusted
    ? [{ path: join(config.project.root, '.hub/commands'), source: 'project' }]
    : [];
  return [...project, { path: paths.commands, source: 'user' }];
}
