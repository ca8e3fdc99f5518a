import type { Command } from '../api/command.ts';
import { whyUnavailable } from '../catalog/availability.ts';
import { blamedIn } from '../catalog/index/folder.ts';
import { variableStamper } from '../catalog/index/variables.ts';
import { loadRegistry, type Registry } from '../catalog/registry.ts';
import { describes } from '../catalog/typescript/info.ts';
import type { Target } from '../catalog/typescript/load.ts';
import type { CommandInfo } from '../protocol/command-info.ts';
import { HubError } from '../system/errors.ts';
import type { RunScope } from './scope.ts';

export function assertAvailable(scope: RunScope, info: CommandInfo): void {
  const why = whyUnavailable(info, scope.config);
  if (!why) return;
  const isOff = info.feature && !scope.config.feature(info.feature);
  const hint = `Run 'hub features on ${info.feature}', or pass --feature ${info.feature}.`;
  throw new HubError('unavailable', `'${info.name}' ${why}`, { hint: isOff ? hint : undefined });
}

/** Loads a command's code, compiling it again if the cache has lost it. */
async function loadCommand(scope: RunScope, target: Target): Promise<Command> {
  const { name, file } = target.info;
  if (target.script)
    return (await import('./script-command.ts')).scriptCommand(target.script, target.info);
  if (target.rofiMode !== undefined)
    return scope.host.builtins.rofiMode(target.info, target.rofiMode);
  if (target.extension) return scope.host.builtins.extensionCommand(target);
  const cached = await scope.host.load(target);
  if (cached) return cached;
  const registry = await loadRegistry({ ...scope, redo: (entry) => entry.file === file });
  const fresh = registry.target(name);
  const command = fresh && (await scope.host.load(fresh));
  if (command) return command;
  throw new HubError('file', `${file} no longer defines '${name}'`);
}

/**
 * A top level may ask a program or the clock, which the index cannot follow. So a run goes by the
 * command that it has loaded, and corrects the index for help and lists.
 */
async function currentInfo(
  { paths, config }: RunScope,
  { info, compiled }: Target,
  command: Command,
): Promise<CommandInfo> {
  if (!compiled || info.source === 'bundled' || describes(info, command)) return info;
  const { describeCommand } = await import('../catalog/typescript/describe.ts');
  const current = describeCommand(command, info.file, info.source);
  const { correctIndex } = await import('../catalog/index/update.ts');
  correctIndex(compiled, info, current, variableStamper(paths, config.env));
  return current;
}

/** A command's code, and what that says of it now. */
export async function loadCurrent(
  scope: RunScope,
  target: Target,
): Promise<{ command: Command; info: CommandInfo }> {
  // An extension waits for its own work, and may leave a connection or a program open.
  if (!target.builtin && !target.script && !target.extension) scope.loose.expectWork();
  const command = await loadCommand(scope, target);
  return { command, info: await currentInfo(scope, target, command) };
}

/** Looks for other commands, and again where a file that failed to load stands in the way. */
export async function lookUp<T>(
  scope: RunScope,
  look: (registry: Registry) => T,
): Promise<Awaited<T>> {
  try {
    return await look(await scope.registry());
  } catch (error) {
    if (!(error instanceof HubError) || error.kind !== 'file') throw error;
    return await look(await loadRegistry({ ...scope, redo: blamedIn(error) }));
  }
}
