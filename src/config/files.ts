import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HubError } from '../system/errors.ts';
import type { Paths } from '../system/paths.ts';

export interface ConfigFile {
  layer: 'config' | 'host' | 'profile' | 'local';
  file: string;
}

/** Every run needs it, and nothing else of `node:os`, which is slow to load. */
function hostname(): string {
  try {
    return readFileSync('/proc/sys/kernel/hostname', 'utf8').trim();
  } catch {
    return (require('node:os') as typeof import('node:os')).hostname();
  }
}

/** The user's own config files, the lowest first. A profile takes the place of the host's file. */
export function configFiles(paths: Paths, env: NodeJS.ProcessEnv): ConfigFile[] {
  const profile = env.HUB_PROFILE?.trim();
  if (profile?.includes('/')) {
    throw new HubError('usage', `HUB_PROFILE must be a name, not '${profile}'`, {
      hint: 'HUB_PROFILE=work reads config.work.toml in the config folder.',
    });
  }
  const named = (name: string): string => join(paths.config, `config.${name}.toml`);
  const host = hostname();
  const hostNames = new Set([host.split('.')[0] ?? host, host]);
  const machine: ConfigFile[] = profile
    ? [{ layer: 'profile', file: named(profile) }]
    : [...hostNames].map((name) => ({ layer: 'host', file: named(name) }));
  return [
    { layer: 'config', file: join(paths.config, 'config.toml') },
    ...machine,
    { layer: 'local', file: named('local') },
  ];
}
