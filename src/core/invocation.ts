import { HubError } from '../base/errors.ts';
import { splitWords } from '../base/words.ts';
import type { Config } from '../config/load.ts';
import type { Invocation } from '../protocol/launcher.ts';
import type { Target } from '../sources/load.ts';
import type { Registry } from './registry.ts';
import { resolveCommand } from './resolve.ts';
import type { RunRequest } from './scope.ts';
import { parseCommandLine, type SharedOptions, sharedOptions } from './shared-flags.ts';

export interface ResolvedInvocation {
  target: Target;
  request: Pick<RunRequest, 'command' | 'input' | 'form' | 'yes' | 'overrides'>;
  options: SharedOptions;
}

/** What a picker, key, tray item or trigger asked for, as a command and its input. */
export function resolveInvocation(
  { command, input, line, form, argv }: Invocation & Pick<RunRequest, 'argv'>,
  registry: Registry,
  config: Config,
): ResolvedInvocation {
  const words = [command, ...(argv ?? splitWords(line ?? ''))];
  const found = resolveCommand(words, registry, config);
  const { info } = found.target;
  const { given, shared } = parseCommandLine(info, found.argv);
  const options = sharedOptions(shared);
  if (options.help || options.dryRun) {
    const flag = options.help ? '--help' : '--dry-run';
    throw new HubError('usage', `${flag} works only in a shell: hub ${info.name} ${flag}`);
  }
  const { yes, overrides } = options;
  const request = { command: info.name, input: { ...given, ...input }, form, yes, overrides };
  return { target: found.target, request, options };
}
