import type { Registry } from '../catalog/registry.ts';
import { type Resolved, resolveCommand } from '../catalog/resolve.ts';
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
 * What must run before a command, in order and each once. It runs nothing. `describe` may know a
 * need better than the index does.
 */
export async function planNeeds(
  info: CommandInfo,
  registry: Registry,
  config: Config,
  describe = async ({ target }: Step): Promise<CommandInfo> => target.info,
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
