import { messageOf } from '../../system/errors.ts';
import type { Paths } from '../../system/paths.ts';
import { describeExtension } from '../extensions/describe.ts';
import { lockFile } from '../packs/lock-file.ts';
import { describeScript } from '../scripts/describe.ts';
import { classify } from './classify.ts';
import type { FileDetails, Indexed } from './indexed-file.ts';
import { reindex } from './reindex.ts';
import type { Root } from './root.ts';
import { type Stamps, stampOf } from './stamp.ts';
import type { StampVariable } from './variables.ts';

export interface IndexSetup {
  /** The folder for the index and the compiled code. */
  cache: string;
  paths: Paths;
  /** From `.env`. */
  env: Record<string, string>;
  stampVariable: StampVariable;
}

const NOT_EXECUTABLE = 'is not executable: run chmod +x on it, or start its name with _';

/** What a file holds, where that can be told without running it; nothing for a module. */
function inspect(file: string, { source, dedicated, extension }: Root): FileDetails | undefined {
  if (extension) return describeExtension(file, extension.libraries);
  try {
    const kind = classify(file, dedicated);
    if (kind === 'script') return describeScript(file, source === 'user' ? 'script' : source);
    if (kind === 'module') return undefined;
    const isForgotten = kind === 'script without run bit' && dedicated;
    return { commands: [], problems: isForgotten ? [{ file, message: NOT_EXECUTABLE }] : [] };
  } catch (error) {
    return { commands: [], problems: [{ file, message: messageOf(error) }] };
  }
}

/** Indexes new and changed files. Only modules need a child process, as only they are run. */
export async function refresh(
  files: string[],
  root: Root,
  { cache, paths, env, stampVariable }: IndexSetup,
): Promise<Map<string, Indexed>> {
  const results = new Map<string, Indexed>();
  for (const file of files) {
    // The lock says where an extension's libraries are.
    const inputs = root.extension ? [file, lockFile(paths)] : [file];
    const stamps: Stamps = inputs.map((path) => [path, stampOf(path, Date.now())]);
    const details = inspect(file, root);
    if (details) results.set(file, { stamps, details });
  }
  const modules = files.filter((file) => !results.has(file));
  const libraries = `${paths.config}/node_modules`;
  const dotenv = { file: `${paths.config}/.env`, env };
  const indexed = await reindex(
    { files: modules, source: root.source, cache, libraries, dotenv },
    stampVariable,
  );
  for (const [at, result] of indexed.entries()) results.set(modules[at] as string, result);
  return results;
}
