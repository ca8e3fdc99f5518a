import { loadRegistry, type Registry, type RegistrySetup } from '../catalog/registry.ts';
import { type Resolved, resolveCommand } from '../catalog/resolve.ts';
import type { Target } from '../catalog/typescript/load.ts';
import type { Config } from '../config/load.ts';
import type { CommandInfo } from '../protocol/command-info.ts';
import { HubError } from '../system/errors.ts';
import { joinWords, splitWords } from '../system/words.ts';

export interface Step extends Resolved {
  /** The same for two needs that ask for the same thing. */
  line: string;
}

function directNeeds(info: CommandInfo, registry: Registry, config: Config): Step[] {
  return (info.needs ?? []).map((need) => {
    try {
      const { target, argv } = resolveCommand(splitWords(need), registry, config);
      return { target, argv, line: `${target.info.name} ${joinWords(argv)}`.trim() };
    } catch (error) {
      if (!(error instanceof HubError)) throw error;
      const message = `${info.file}: '${info.name}' needs '${need}': ${error.message}`;
      throw new HubError('file', message, { hint: error.hint });
    }
  });
}

/**
 * A need is loaded only after its own needs, as it may read what they make. So they come from the
 * index, for which a top level that no stamp can follow is asked again.
 */
export async function describeNeed(setup: RegistrySetup, target: Target): Promise<CommandInfo> {
  const { name, file, needs = [] } = target.info;
  if (needs.length === 0 || !target.asksOthers) return target.info;
  const registry = await loadRegistry({ ...setup, redo: (entry) => entry.file === file });
  return registry.find(name) ?? target.info;
}

/** What must run before a command, in order and each once. It runs no command. */
export async function planNeeds(
  info: CommandInfo,
  registry: Registry,
  config: Config,
  describe: (step: Step) => Promise<CommandInfo>,
): Promise<Step[]> {
  const steps = new Map<string, Step>();
  const visit = async (command: CommandInfo, chain: string[]): Promise<void> => {
    for (const step of directNeeds(command, registry, config)) {
      const { name } = step.target.info;
      if (chain.includes(name)) {
        throw new HubError('file', `needs form a cycle: ${[...chain, name].join(' -> ')}`);
      }
      if (steps.has(step.line)) continue;
      await visit(await describe(step), [...chain, name]);
      steps.set(step.line, step);
    }
  };
  await visit(info, [info.name]);
  return [...steps.values()];
}
