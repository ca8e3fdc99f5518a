import { readFileSync } from 'node:fs';
import type { Command } from '../../api/command.ts';
import type { Launch } from '../../extensions/host.ts';
import type { CommandInfo } from '../../protocol/command-info.ts';
import { checksum } from '../../system/digest.ts';
import type { FileDetails } from '../index/indexed-file.ts';
import { type Compiled, evaluate, exportedCommands } from './evaluate.ts';

/** All that is needed to load one command. But for a draft it is plain data, fit for a runner. */
export interface Target
  extends Pick<
    FileDetails,
    'compiled' | 'asksOthers' | 'builtin' | 'script' | 'rofiMode' | 'extension'
  > {
  info: CommandInfo;
  /** Set when one command of an extension starts another. */
  launch?: Launch;
  /** Set on a command that is a value in this process, as in a test or the REPL. */
  draft?: Command;
}

/** Gives the exports of a file in src/builtins/, which lies above this layer. */
export type LoadBuiltin = (name: string) => Promise<unknown>;

/** Loads commands, running each file's top level once. */
export type Loader = (target: Target) => Promise<Command | undefined>;

export function readCode(compiled: Compiled): string | undefined {
  try {
    const code = compiled.code ?? readFileSync(compiled.path, 'utf8');
    return compiled.checksum === undefined || checksum(code) === compiled.checksum
      ? code
      : undefined;
  } catch {
    return undefined;
  }
}

/** The loader gives nothing when the cached code is missing, damaged or out of date. */
export function createLoader(loadBuiltin: LoadBuiltin): Loader {
  const evaluated = new Map<string, { code: string; exports: unknown }>();

  const exportsOf = ({ info, compiled, builtin }: Target): unknown => {
    if (builtin) return loadBuiltin(builtin);
    const code = compiled && readCode(compiled);
    if (!compiled || code === undefined) return undefined;
    if (evaluated.get(info.file)?.code !== code) {
      evaluated.set(info.file, { code, exports: evaluate(info.file, compiled, code) });
    }
    return evaluated.get(info.file)?.exports;
  };

  return async (target) =>
    target.draft ??
    exportedCommands(await exportsOf(target)).find(({ name }) => name === target.info.name);
}
