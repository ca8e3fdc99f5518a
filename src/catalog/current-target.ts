import type { Config } from '../config/load.ts';
import { HubError } from '../system/errors.ts';
import { hubPaths, type Paths } from '../system/paths.ts';
import type { IndexedFile } from './index/indexed-file.ts';
import { areOtherNow } from './index/variables.ts';
import { loadRegistry } from './registry.ts';
import type { Target } from './typescript/load.ts';

/**
 * The command as it is under this process's variables. Those are checked only for the command
 * that is used, or each change of terminal might have every call index again.
 */
export async function currentTarget(
  target: Target,
  config: Config,
  paths?: Paths,
): Promise<Target> {
  if (!areOtherNow(target.variables, config.env)) return target;
  const { name, file } = target.info;
  const redo = (entry: IndexedFile): boolean =>
    entry.file === file && areOtherNow(entry.details().variables, config.env);
  const fresh = (await loadRegistry({ paths: paths ?? hubPaths(), config, redo })).target(name);
  if (!fresh) throw new HubError('file', `${file} no longer defines '${name}'`);
  return fresh;
}
