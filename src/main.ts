/** The entry of the main bundle. Each kind of process evaluates only what it imports. */
import { givenPassphrase } from './base/passphrase.ts';
import { RESERVED } from './protocol/command-info.ts';
import type { LoadBuiltin } from './sources/load.ts';

export const loadBuiltin: LoadBuiltin = async (name) =>
  (await import('./builtin-files.ts')).importBuiltin(name);

export const api = (): typeof import('./api/index.ts') => require('./api/index.ts');
export const testing = (): typeof import('./testing/index.ts') => require('./testing/index.ts');
/** For the build, which indexes the bundled commands. */
export const bundling = (): typeof import('./sources/describe-bundled.ts') =>
  require('./sources/describe-bundled.ts');

export async function start(role: string | undefined, argv: string[]): Promise<void> {
  givenPassphrase();
  if (role === 'daemon') return (await import('./daemon/main.ts')).runDaemon(argv);
  const sent = argv[0] === 'run' ? argv.slice(1) : argv;
  if (role === 'send' && !RESERVED.includes(sent[0] ?? '')) {
    return (await import('./daemon/standalone.ts')).runWithoutDaemon(sent);
  }
  if (role === 'runner') return (await import('./runner/main.ts')).runRunner(loadBuiltin);
  if (role === 'indexer') return (await import('./sources/indexer.ts')).runIndexer();
  return (await import('./cli/main.ts')).runCli(argv, loadBuiltin);
}
