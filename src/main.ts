/** The entry of the main bundle. Each kind of process evaluates only what it imports. */

import { builtins } from './builtins/index.ts';
import { meetWarden } from './cli/warden/warden.ts';
import { RESERVED } from './protocol/command-info.ts';
import { installation } from './system/installation.ts';
import { givenPassphrase } from './system/passphrase.ts';

export { builtins };

export const api = (): typeof import('./api/index.ts') => require('./api/index.ts');
export const testing = (): typeof import('./builtins/testing/index.ts') =>
  require('./builtins/testing/index.ts');
/** For the build, which indexes the bundled commands. */
export const bundling = (): typeof import('./catalog/typescript/describe-bundled.ts') =>
  require('./catalog/typescript/describe-bundled.ts');

async function runDaemon(argv: string[]): Promise<never> {
  const { SERVICES } = await import('./builtins/services.ts');
  return (await import('./daemon/main.ts')).runDaemon(argv, SERVICES);
}

export async function start(role: string | undefined, argv: string[]): Promise<void> {
  meetWarden();
  givenPassphrase();
  if (role === 'daemon') return runDaemon(argv);
  const sent = argv[0] === 'run' ? argv.slice(1) : argv;
  if (role === 'send' && !RESERVED.includes(sent[0] ?? '')) {
    return (await import('./daemon/standalone.ts')).runWithoutDaemon(sent);
  }
  if (role === 'rofi')
    return (await import('./builtins/rofi/links/with-hub.ts')).runWithHub(argv, builtins);
  if (role === 'runner' && argv[0] !== installation.id)
    return (await import('./daemon/stray-runner.ts')).leaveOldParent();
  if (role === 'runner') return (await import('./run/runner/main.ts')).runRunner(builtins);
  if (role === 'reaper') return (await import('./cli/warden/reaper.ts')).runReaper(argv);
  if (role === 'indexer') return (await import('./catalog/index/indexer.ts')).runIndexer();
  return (await import('./cli/main.ts')).runCli(argv, builtins, runDaemon);
}
