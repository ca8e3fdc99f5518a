import type { Problem } from '../protocol/command-info.ts';
import type { FolderIndex } from './index/folder.ts';
import type { IndexedFile } from './index/indexed-file.ts';

/** Which file of a folder has which name. */
export interface Claims {
  /** The first file to give a name has it. Aliases get what is left. */
  owners: Map<string, IndexedFile>;
  /** The claims that came too late. */
  clashes: { name: string; file: string; isAlias: boolean }[];
  broken: IndexedFile[];
}

export function claimsIn({ files }: FolderIndex): Claims {
  const owners = new Map<string, IndexedFile>();
  const clashes: Claims['clashes'] = [];
  const claim = (entry: IndexedFile, names: string[], isAlias: boolean): void => {
    // Every run comes here for every file, in the interpreter, where an iterator is slow.
    for (let at = 0; at < names.length; at++) {
      const name = names[at] as string;
      if (owners.has(name)) clashes.push({ name, file: entry.file, isAlias });
      else owners.set(name, entry);
    }
  };
  files.forEach((entry) => void claim(entry, entry.names, false));
  for (const entry of files.filter(({ aliases }) => aliases.length > 0))
    claim(entry, entry.aliases, true);
  return { owners, clashes, broken: files.filter(({ lostNames }) => lostNames) };
}

export function problemsOf({ owners, clashes, broken }: Claims): Problem[] {
  return [
    ...broken.flatMap((entry) => entry.details().problems),
    ...clashes.map(({ name, file }) => ({
      file,
      message: `duplicate name '${name}': ${owners.get(name)?.file} has it already`,
    })),
  ];
}
