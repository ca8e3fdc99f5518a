import { readdirSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { orNothing } from './_or-nothing.ts';

export interface Found {
  path: string;
  stats: Stats;
}

/** What ends in `suffix` under a folder. Links are followed, but no folder is read twice. */
export function* walk(
  folder: string,
  suffix: string,
  depth: number,
  seen = new Set<string>(),
): Generator<Found> {
  const own = orNothing(() => statSync(folder, { throwIfNoEntry: false }));
  if (!own || depth === 0 || seen.has(`${own.dev}:${own.ino}`)) return;
  seen.add(`${own.dev}:${own.ino}`);
  for (const name of orNothing(() => readdirSync(folder).sort()) ?? []) {
    const path = join(folder, name);
    const stats = orNothing(() => statSync(path));
    if (stats && name.endsWith(suffix)) yield { path, stats };
    else if (stats?.isDirectory()) yield* walk(path, suffix, depth - 1, seen);
  }
}
