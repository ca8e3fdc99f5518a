import type { Config } from '../config/load.ts';
import type { CommandInfo } from '../protocol/command-info.ts';
import { which } from '../system/which.ts';

/** Why a command cannot run here, as the end of a sentence about it. */
export function whyUnavailable(info: CommandInfo, config: Config): string | undefined {
  const platforms = info.platforms?.map((name) => (name === 'macos' ? 'darwin' : name));
  if (platforms && !platforms.some((name) => name === process.platform)) {
    return `runs only on ${info.platforms?.join(', ')}`;
  }
  if (info.feature && !config.feature(info.feature)) {
    return `needs the feature '${info.feature}', which is off`;
  }
  const missing = (info.requires ?? [])
    .map((requirement) => [requirement].flat())
    .filter((programs) => !programs.some((program) => which(program)))
    .map((programs) => programs.join(' or '));
  if (missing.length === 0) return undefined;
  return `needs ${missing.join(', and ')}, which ${missing.length > 1 ? 'are' : 'is'} not installed`;
}
