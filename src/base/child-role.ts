import { installation } from './installation.ts';

export type Role = 'daemon' | 'runner' | 'indexer' | 'send';

/** Arguments for `process.execPath` that start one of hub's own processes. */
export function roleArguments(role: Role): string[] {
  return [installation.cli, `--role=${role}`];
}
