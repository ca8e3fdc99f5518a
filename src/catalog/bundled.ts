import { join } from 'node:path';
import { installation } from '../system/installation.ts';
import type { FolderIndex } from './index/folder.ts';
import { readIndex } from './index/index-file.ts';
import type { FileDetails } from './index/indexed-file.ts';

export const BUNDLED_INDEX = 'bundled.index';

/** The build stores paths from the package's folder, as it cannot know where that will be. */
function placed({ commands, compiled, ...rest }: FileDetails): FileDetails {
  const place = (path: string): string => join(installation.root, path);
  return {
    ...rest,
    commands: commands.map((command) => ({ ...command, file: place(command.file) })),
    compiled: compiled && { ...compiled, path: place(compiled.path) },
  };
}

/** The commands that come with hub, which the build compiled and indexed. */
export function bundledCommands(): FolderIndex {
  const files = (
    readIndex(join(installation.dist, BUNDLED_INDEX), { fixed: true })?.files ?? []
  ).map((entry) => ({
    ...entry,
    file: `${installation.root}/${entry.file}`,
    stamps: [],
    details: () => placed(entry.details()),
  }));
  return {
    path: installation.root,
    source: 'bundled',
    dedicated: true,
    files,
    folders: [],
    problems: [],
  };
}
