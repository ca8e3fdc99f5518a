import { type Config, loadConfig } from '../config/load.ts';
import { resolveInvocation } from '../core/invocation.ts';
import type { SharedOptions } from '../core/shared-flags.ts';
import { createPickerHost } from '../daemon/picker-host.ts';
import { createPool } from '../daemon/pool.ts';
import type { PickerUpdate } from '../protocol/launcher.ts';
import { pickInTerminal } from '../terminal/picker.ts';
import type { Environment } from './environment.ts';
import { runHere } from './run.ts';

/** Bare `hub`: choose in the terminal, then run the choice as `hub NAME` would. */
export async function runPicker(environment: Environment, options: SharedOptions): Promise<number> {
  const { paths, configError, cwd } = environment;
  const registry = await environment.registry();
  if (configError) throw configError;
  // The action panel can add an alias.
  const readConfig = (): Config =>
    loadConfig({ paths, env: process.env, cwd, overrides: options.overrides });
  const pool = createPool({ keepWarm: false });
  let listener: (update: PickerUpdate) => void = () => undefined;
  const host = createPickerHost({
    paths,
    pool,
    front: 'picker',
    cwd: async () => cwd,
    state() {
      const config = readConfig();
      return { config, registry, problems: config.warnings };
    },
    send: (update) => listener(update),
  });
  const choice = await pickInTerminal({
    send: host.handle,
    listen(next) {
      listener = next;
      host.publish();
      host.opened();
    },
  });
  host.stop();
  pool.stop();
  if (!choice) return 130;

  host.noteChoice(choice);
  const { target, request } = resolveInvocation(choice.invocation, registry, readConfig());
  const { json, yes } = options;
  const call = { ...request, front: 'picker', cwd, json, yes: yes || request.yes } as const;
  return runHere(environment, target, call);
}
