import { installation } from './installation.ts';

export type Role = 'daemon' | 'runner' | 'indexer' | 'send';

/** V8 would let the young generation grow to 48 MB in a burst, and keep it while the daemon idles. */
const SMALL_HEAP = ['--max-semi-space-size=1'];

/** Arguments for `process.execPath` that start one of hub's own processes. */
export function roleArguments(role: Role): string[] {
  return [...(role === 'daemon' ? SMALL_HEAP : []), installation.cli, `--role=${role}`];
}
