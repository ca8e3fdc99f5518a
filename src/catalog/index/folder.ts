import { dirname, join } from 'node:path';
import type { Problem } from '../../protocol/command-info.ts';
import { digest } from '../../system/digest.ts';
import type { Paths } from '../../system/paths.ts';
import { type Index, readIndex } from './index-file.ts';
import type { IndexedFile } from './indexed-file.ts';
import { stillStands } from './layout.ts';
import type { Root } from './root.ts';
import { chooseVariants, variableStamper } from './variables.ts';

export interface FolderIndex extends Root {
  files: IndexedFile[];
  folders: string[];
  /** Of the folder itself; each file has its own. */
  problems: Problem[];
}

/** Chooses files to index again although they have not changed. */
export type Redo = (file: IndexedFile) => boolean;

/** The broken files that an error names. One that threw may depend on more than its stamps tell. */
export function blamedIn({ message }: Error): Redo {
  return ({ file, lostNames }) => lostNames !== undefined && message.includes(file);
}

/** A folder's compiled code lies beside its index. */
export function indexPath({ source, path, except = '' }: Root, paths: Paths): string {
  return join(paths.cache, 'commands', digest(`${source}:${path}${except}`), 'index');
}

/** The commands under a folder. Only files that changed are compiled and run. */
export async function indexFolder(
  root: Root,
  paths: Paths,
  env: Record<string, string>,
  redo?: Redo,
): Promise<FolderIndex> {
  const file = indexPath(root, paths);
  const stored = readIndex(file);
  const stampVariable = variableStamper(paths, env);
  const unseen = stored ? chooseVariants(stored, stampVariable) : [];
  const changed = new Set(stored?.changed);
  const isStale = (entry: IndexedFile): boolean =>
    entry.stamps.some(([path]) => changed.has(path)) || unseen.includes(entry);
  const holds = ({ layout, files }: Index): boolean =>
    changed.size + unseen.length === 0 && !(redo && files.some(redo)) && stillStands(layout);
  const setup = { cache: dirname(file), paths, env, stampVariable };
  const { layout, files } =
    stored && holds(stored)
      ? stored
      : await (await import('./update.ts')).updateIndex(root, stored, isStale, setup, redo);
  return { ...root, files, folders: layout.folders, problems: layout.problems };
}
