import { loadRegistry } from '../catalog/registry.ts';
import { loadSoundConfig } from '../config/damage/sound-config.ts';
import { type Config, defaultConfig } from '../config/load.ts';
import type { Problem } from '../protocol/command-info.ts';
import type { Builtins } from '../run/builtin.ts';
import type { CommandSource } from '../run/prepare.ts';
import { HubError } from '../system/errors.ts';
import { hubPaths, type Paths } from '../system/paths.ts';

interface ConfigReport {
  warnings: readonly Problem[];
  error?: HubError | undefined;
}

/** What one call of the CLI works with. */
export interface Environment extends CommandSource {
  paths: Paths;
  cwd: string;
  builtins: Builtins;
  /** What is wrong with the config that `at` last read. With an `error`, it gave the defaults. */
  configFaults(): ConfigReport;
}

function currentDirectory(): string {
  try {
    return process.cwd();
  } catch {
    throw new HubError('unavailable', 'the current directory no longer exists');
  }
}

export function openEnvironment(builtins: Builtins): Environment {
  const paths = hubPaths();
  let faults: ConfigReport = { warnings: [] };

  const readConfig = (cwd: string, overrides: readonly string[] | undefined): Config => {
    try {
      const config = loadSoundConfig({ paths, env: process.env, cwd, overrides });
      faults = { warnings: config.warnings };
      return config;
    } catch (error) {
      if (!(error instanceof HubError)) throw error;
      faults = { warnings: [], error };
      return defaultConfig();
    }
  };
  return {
    paths,
    builtins,
    cwd: currentDirectory(),
    configFaults: () => faults,
    async at(cwd, overrides, redo) {
      const config = readConfig(cwd, overrides);
      return { config, registry: await loadRegistry({ paths, config, redo }) };
    },
  };
}
