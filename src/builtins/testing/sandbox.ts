import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Config, defaultConfig, restoreConfig } from '../../config/load.ts';
import { closeStore } from '../../run/store/database.ts';
import { hubPaths } from '../../system/paths.ts';
import type { TestOptions } from './types.ts';

/** hub's folders and config for one test. Nothing of the user's own is read. */
export type Sandbox = ReturnType<typeof createSandbox>;

function configFor(name: string, { settings = {}, features = {} }: TestOptions): Config {
  const switches = Object.entries(features).map(([feature, enabled]) => [feature, { enabled }]);
  const values = { settings: { [name]: settings }, features: Object.fromEntries(switches) };
  const defaults = defaultConfig();
  const layers = [...defaults.layers, { source: { name: 'flag' } as const, values, warnings: [] }];
  return restoreConfig({ ...defaults, layers });
}

export function createSandbox(name: string, options: TestOptions) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'hub-test-')));
  const paths = hubPaths({ HOME: home, XDG_RUNTIME_DIR: home });
  const empty = join(home, 'work');
  mkdirSync(empty);
  return {
    paths,
    config: configFor(name, options),
    cwd: options.cwd ?? empty,
    remove() {
      closeStore(paths);
      rmSync(home, { recursive: true, force: true });
    },
  };
}
