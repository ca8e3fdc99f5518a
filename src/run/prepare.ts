/** From what a front asks for to a run that can start. The CLI and the daemon both begin here. */
import { blamedIn, type Redo } from '../catalog/index/folder.ts';
import type { Registry } from '../catalog/registry.ts';
import { needsSubcommand, type Resolution, resolveWords } from '../catalog/resolve.ts';
import { type Given, type ParsedArgv, parseArgv } from '../catalog/syntax/argv.ts';
import { parseCommandLine, SHARED_FLAGS, sharedOptions } from '../catalog/syntax/shared-flags.ts';
import { parseTyped, splitTyped } from '../catalog/syntax/typed-line.ts';
import type { Target } from '../catalog/typescript/load.ts';
import type { Config } from '../config/load.ts';
import { HubError } from '../system/errors.ts';
import { splitWords } from '../system/words.ts';
import type { RunRequest } from './request.ts';

interface Commands {
  config: Config;
  registry: Registry;
}

/** The CLI reads these from disk, and the daemon keeps them up to date in memory. */
export interface CommandSource {
  /**
   * As seen from a folder, which may lie in a project with settings and commands of its own. With
   * `redo`, nothing is taken from memory, and the files that it chooses are indexed again.
   */
  at(cwd: string, overrides?: readonly string[], redo?: Redo): Promise<Commands>;
  /** Whether a command's file has changed since `at` read it. */
  isStale?(target: Target, registry: Registry): boolean;
}

export interface PreparedRun extends Commands {
  target: Target;
  /** With the command's true name, and with the words read into `input`. */
  request: RunRequest;
  /** The run is only to be described. */
  dryRun: boolean;
}

type Found = Commands & { found: Resolution };

/** A person typed the line into a picker, where a mistake leads to the command's form. */
function isTyped({ front, argv }: RunRequest): boolean {
  return !argv && (front === 'launcher' || front === 'picker');
}

function wordsOf(asked: RunRequest): { words: readonly string[]; mistake?: string } {
  const { argv, line = '' } = asked;
  return isTyped(asked) ? splitTyped(line) : { words: argv ?? splitWords(line) };
}

/** Looks a second time where the first answer may be out of date. */
async function findCommand(
  words: string[],
  look: (redo?: Redo) => Promise<Commands>,
  source: CommandSource,
  willLoad: (found: Resolution) => boolean,
): Promise<Found> {
  const find = async (redo?: Redo): Promise<Found> => {
    const commands = await look(redo);
    return { ...commands, found: resolveWords(words, commands.registry, commands.config) };
  };
  // A changed file is indexed again without being chosen.
  let redo: Redo = () => false;
  try {
    const first = await find();
    if ('group' in first.found) return first;
    const { target } = first.found;
    // A run finds out for itself what such a top level gives now. Help or a refusal would not.
    if (target.asksOthers && !willLoad(first.found)) redo = ({ file }) => file === target.info.file;
    else if (!source.isStale?.(target, first.registry)) return first;
  } catch (error) {
    if (!(error instanceof HubError)) throw error;
    // The second look also finds a file that was saved only now.
    redo = blamedIn(error);
  }
  return find(redo);
}

function readWords(asked: RunRequest, found: Resolution): ParsedArgv & { mistake?: string } {
  if ('group' in found) return parseArgv([], found.argv, SHARED_FLAGS);
  const { info } = found.target;
  try {
    return (isTyped(asked) ? parseTyped : parseCommandLine)(info, found.argv);
  } catch (error) {
    if (!(error instanceof HubError) || asked.front !== 'cli') throw error;
    if (found.argv.includes('--help')) return { given: {}, shared: { help: true } };
    const hint = error.hint ?? `See 'hub ${info.name} --help'.`;
    throw new HubError(error.kind, `${info.name}: ${error.message}`, { hint });
  }
}

function leadsToRun(asked: RunRequest, found: Resolution, leading: Given[]): boolean {
  try {
    const { help, dryRun } = sharedOptions(...leading, readWords(asked, found).shared);
    return !help && !dryRun;
  } catch {
    return false;
  }
}

function refuseOutsideShell(found: Resolution, flag: string): never {
  if ('group' in found) throw needsSubcommand(found);
  const message = `${flag} works only in a shell: hub ${found.target.info.name} ${flag}`;
  throw new HubError('usage', message);
}

/** `leading` holds hub's own options that came before the command's name. */
export async function prepareRun(
  asked: RunRequest,
  source: CommandSource,
  leading: Given[] = [],
): Promise<PreparedRun | { help: string }> {
  // 1. Find the command that the first words name.
  const { words, mistake } = wordsOf(asked);
  const early = sharedOptions(...leading).overrides;
  const look = (redo?: Redo): Promise<Commands> => source.at(asked.cwd, early, redo);
  const { found, ...commands } = await findCommand(
    [asked.command, ...words],
    look,
    source,
    (first) => leadsToRun(asked, first, leading),
  );

  // 2. Read the other words, as its input and as hub's own options.
  const read = readWords(asked, found);
  const { help, dryRun, json, yes, overrides } = sharedOptions(...leading, read.shared);

  // 3. Answer a call for help, and refuse what this front cannot do.
  const inShell = asked.front === 'cli';
  if (help || 'group' in found) {
    if (!inShell && !(help && isTyped(asked))) refuseOutsideShell(found, '--help');
    const { helpFor } = await import('../catalog/syntax/help-for.ts');
    return { help: helpFor(found, commands.registry) };
  }
  if (dryRun && !inShell) refuseOutsideShell(found, '--dry-run');
  const { target } = found;

  // 4. Apply the settings that were given for this run alone.
  const applied =
    overrides.length > early.length ? await source.at(asked.cwd, overrides) : commands;
  const request: RunRequest = {
    ...asked,
    command: target.info.name,
    line: undefined,
    argv: undefined,
    input: { ...read.given, ...asked.input },
    written: { words: found.argv, named: asked.input },
    mistake: read.mistake ?? mistake,
    yes: asked.yes || yes,
    json: asked.json || (inShell && json),
    overrides,
  };
  return { target, request, dryRun, config: applied.config, registry: applied.registry };
}
