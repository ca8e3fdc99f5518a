import { isFresh, type Stamps, stampOf } from '../catalog/index/stamp.ts';
import type { Given } from '../catalog/syntax/argv.ts';
import { sharedOptions } from '../catalog/syntax/shared-flags.ts';
import { loadSoundConfig } from '../config/damage/sound-config.ts';
import type { Config } from '../config/load.ts';
import { chosenTheme } from '../config/theme/themes.ts';
import { createPickerHost } from '../daemon/launcher/picker-host.ts';
import type { PickerUpdate } from '../protocol/launcher.ts';
import { createPool } from '../run/runner/pool.ts';
import { runCall } from './call.ts';
import type { Environment } from './environment.ts';
import { pickInTerminal } from './terminal/picker.ts';

/** Reads the config again once one of its files has changed, as when the panel adds an alias. */
function followConfig(environment: Environment, first: Config, overrides: string[]): () => Config {
  const { paths, cwd } = environment;
  let config = first;
  const stampsSince = (readAt: number): Stamps =>
    config.files.map((file) => [file, stampOf(file, readAt)]);
  let stamps = stampsSince(performance.timeOrigin);
  return () => {
    if (isFresh(stamps)) return config;
    const readAt = Date.now();
    config = loadSoundConfig({ paths, env: process.env, cwd, overrides });
    stamps = stampsSince(readAt);
    return config;
  };
}

/** Bare `hub`: choose in the terminal, then run the choice as `hub NAME` would. */
export async function runPicker(environment: Environment, leading: Given[]): Promise<number> {
  const { paths, cwd } = environment;
  const { overrides, json } = sharedOptions(...leading);
  const { config: first, registry } = await environment.at(cwd, overrides);
  const { error } = environment.configFaults();
  if (error) throw error;
  const currentConfig = followConfig(environment, first, overrides);
  const pool = createPool({ keepWarm: false });
  let listener: (update: PickerUpdate) => void = () => undefined;
  const host = createPickerHost({
    paths,
    pool,
    front: 'picker',
    cwd: async () => cwd,
    state() {
      const config = currentConfig();
      const problems = [...config.warnings, ...chosenTheme(config, paths).problems];
      return { config, registry, problems };
    },
    send: (update) => listener(update),
  });
  const choice = await pickInTerminal(host.handle, (next) => {
    listener = next;
    host.publish();
    host.opened();
  });
  host.stop();
  pool.stop();
  if (!choice) return 130;

  host.noteChoice(choice);
  return runCall({ ...choice.invocation, front: 'picker', cwd, json }, leading, environment);
}
