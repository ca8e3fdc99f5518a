import { basename, extname, join } from 'node:path';
import type { Config } from '../config/load.ts';
import { type CommandInfo, formatProblem, type Problem } from '../protocol/command-info.ts';
import { HubError } from '../system/errors.ts';
import type { Paths } from '../system/paths.ts';
import { whyUnavailable } from './availability.ts';
import { bundledCommands } from './bundled.ts';
import { type Claims, claimsIn, problemsOf } from './claims.ts';
import { settleNames } from './index/collisions.ts';
import { type FolderIndex, indexFolder, type Redo } from './index/folder.ts';
import type { IndexedFile } from './index/indexed-file.ts';
import { withoutReferences } from './index/references.ts';
import type { Root } from './index/root.ts';
import { isFresh } from './index/stamp.ts';
import { commandRoots } from './roots.ts';
import type { Target } from './typescript/load.ts';

export interface RegistrySetup {
  paths: Paths;
  config: Config;
  /** Files to index again although they have not changed. */
  redo?: Redo | undefined;
}

/** The commands as they were when it was loaded. */
export interface Registry {
  /** By name, hidden and unavailable ones included. */
  commands(): CommandInfo[];
  /** Every name and alias that a command file gives. */
  names(): string[];
  find(nameOrAlias: string): CommandInfo | undefined;
  /** What loads the command. Throws when the name belongs to a file that is now broken. */
  target(nameOrAlias: string): Target | undefined;
  problems(): Problem[];
  /** Other files that define the same name with the same standing. */
  rivals(name: string): string[];
  /** Whether the command's file, or anything that it was made from, has changed since. */
  hasChanged(info: CommandInfo): boolean;
  /** Why this machine cannot run the command, if it cannot. */
  unavailable(info: CommandInfo): string | undefined;
  readonly folders: readonly FolderIndex[];
}

function brokenFile(name: string, entry: IndexedFile): HubError {
  const reasons = entry.details().problems.map(formatProblem).join('\n');
  return new HubError('file', `cannot load '${name}': ${reasons}`);
}

function registryOf(folders: FolderIndex[], rootProblems: Problem[], config: Config): Registry {
  const commandsIn = (entry: IndexedFile): CommandInfo[] => {
    const { commands, variables } = entry.details();
    return variables ? withoutReferences(commands, config.env) : commands;
  };
  const targetIn = (entry: IndexedFile, name: string): Target | undefined => {
    const { compiled, asksOthers, builtin, script, rofiMode, extension } = entry.details();
    const commands = commandsIn(entry);
    const info =
      commands.find((command) => command.name === name) ??
      commands.find((command) => command.aliases?.includes(name));
    return info && { info, compiled, asksOthers, builtin, script, rofiMode, extension };
  };
  // An alias of the user's outranks even a bundled name, so that no release can take it away.
  const claims = folders.map(claimsIn);
  const claimant = (name: string): Claims | undefined =>
    claims.find(({ owners }) => owners.has(name));

  const target = (name: string, { strict = true } = {}): Target | undefined => {
    for (const { owners, broken } of claims) {
      const owner = owners.get(name);
      if (owner) return targetIn(owner, name);
      const former = strict && broken.find(({ lostNames }) => lostNames?.includes(name));
      if (former) throw brokenFile(name, former);
    }
    const isNamesake = ({ file }: IndexedFile): boolean => basename(file, extname(file)) === name;
    const namesake = strict && claims.flatMap(({ broken }) => broken).find(isNamesake);
    if (namesake) throw brokenFile(name, namesake);
    return undefined;
  };

  const commands = (): CommandInfo[] => {
    const winners = new Map<string, CommandInfo>();
    const aliases = new Set<string>();
    for (const { files } of folders) {
      for (const info of files.flatMap(commandsIn)) {
        if (!winners.has(info.name) && !aliases.has(info.name)) winners.set(info.name, info);
      }
      for (const alias of files.flatMap((file) => file.aliases)) aliases.add(alias);
    }
    return [...winners.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  };

  let all: CommandInfo[] | undefined;
  return {
    folders,
    target,
    commands() {
      all ??= commands();
      return all;
    },
    names: () => folders.flatMap(({ files }) => files.flatMap((f) => f.names.concat(f.aliases))),
    find: (name) => target(name, { strict: false })?.info,
    unavailable: (info) => whyUnavailable(info, config),
    rivals(name) {
      const folder = claimant(name);
      return (folder?.clashes ?? [])
        .filter((clash) => clash.name === name && !clash.isAlias)
        .map(({ file }) => file)
        .filter((file) => file !== folder?.owners.get(name)?.file);
    },
    hasChanged({ name, file }) {
      const owner = claimant(name)?.owners.get(name);
      // An alias still leads to a command whose name another file has taken.
      const entry =
        owner?.file === file
          ? owner
          : folders.flatMap(({ files }) => files).find((each) => each.file === file);
      return !isFresh(entry?.stamps ?? []);
    },
    problems: () => [
      ...rootProblems,
      ...claims.flatMap((each, at) => [...(folders[at]?.problems ?? []), ...problemsOf(each)]),
    ],
  };
}

export async function loadRegistry({ paths, config, redo }: RegistrySetup): Promise<Registry> {
  const { tiers, problems } = await commandRoots(paths, config);
  const indexTier = async (roots: Root[]): Promise<FolderIndex[]> =>
    settleNames(await Promise.all(roots.map((root) => indexFolder(root, paths, config.env, redo))));
  const folders = (await Promise.all(tiers.map(indexTier))).flat();
  const modes = config.values.rofi_modes;
  if (Object.keys(modes).length > 0) {
    folders.push(
      (await import('./rofi-modes.ts')).rofiModes(modes, join(paths.config, 'config.toml')),
    );
  }
  return registryOf([...folders, bundledCommands()], problems, config);
}

/** Loads the registry on first use, since most runs need only their own command. */
export function lazyRegistry(setup: RegistrySetup): () => Promise<Registry> {
  let loading: Promise<Registry> | undefined;
  return () => {
    loading ??= loadRegistry(setup);
    return loading;
  };
}
