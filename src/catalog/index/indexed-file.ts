import type { Extension } from '../../extensions/manifest.ts';
import type { CommandInfo, Problem } from '../../protocol/command-info.ts';
import type { Script } from '../scripts/script.ts';
import type { Compiled } from '../typescript/evaluate.ts';
import type { Stamps } from './stamp.ts';

/** By the variable's name. */
export type VariableStamps = Record<string, string>;

/** What is known of one file. */
export interface FileDetails {
  commands: CommandInfo[];
  problems: Problem[];
  compiled?: Compiled | undefined;
  /** The paths that its top level read. They are among its stamps. */
  reads?: string[] | undefined;
  /** Its top level asked a program, the network, the clock or the directory, which no stamp can follow. */
  asksOthers?: true | undefined;
  variables?: VariableStamps | undefined;
  /** The same file under other values of those. */
  variants?: Indexed[] | undefined;
  /** For a file of src/builtins/, which is part of the bundle: its name. */
  builtin?: string | undefined;
  script?: Script | undefined;
  /** For one of the config's `rofi_modes`: its command line. */
  rofiMode?: string | undefined;
  /** For an extension's manifest. */
  extension?: Extension | undefined;
}

export interface Indexed {
  stamps: Stamps;
  details: FileDetails;
}

/** A file in an index. Finding one command among thousands parses one file's details. */
export interface IndexedFile {
  file: string;
  /** The file, and then all that it imports or its top level read. */
  stamps: Stamps;
  names: string[];
  aliases: string[];
  /** A script whose name gives way to another file's. */
  namedByFile: boolean;
  /** Set on a file with problems: the names that it had when it last loaded. */
  lostNames?: string[] | undefined;
  details(this: IndexedFile): FileDetails;
}

export function indexedFile(
  file: string,
  stamps: Stamps,
  details: FileDetails,
  before?: IndexedFile,
): IndexedFile {
  const names = details.commands.map(({ name }) => name);
  const aliases = details.commands.flatMap((command) => command.aliases ?? []);
  const known = new Set(before && [...before.names, ...(before.lostNames ?? [])]);
  const lostNames =
    details.problems.length > 0 ? [...known].filter((name) => !names.includes(name)) : undefined;
  const namedByFile = details.script !== undefined && details.script.metadata.name === undefined;
  return { file, stamps, names, aliases, namedByFile, lostNames, details: () => details };
}
