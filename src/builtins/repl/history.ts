import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../system/errors.ts';
import { writeAtomic } from '../../system/files/atomic-write.ts';
import { ensurePrivateDir } from '../../system/files/private-dir.ts';
import { readTextFile } from '../../system/files/text-file.ts';
import type { Paths } from '../../system/paths.ts';
import { warn } from '../../system/warn.ts';

export const HISTORY_LINES = 1000;

/** Lines are appended one by one, so that two REPLs at once both keep theirs. */
export function openHistory(paths: Paths): { lines: string[]; add(line: string): void } {
  const file = join(paths.data, 'repl-history');
  let usable = true;
  const attempt = <T>(work: () => T): T | undefined => {
    try {
      return usable ? work() : undefined;
    } catch (error) {
      usable = false;
      warn(`the REPL's history will not be kept: ${messageOf(error)}`);
      return undefined;
    }
  };
  const lines = attempt(() => {
    ensurePrivateDir(paths.data);
    const all = (readTextFile(file) ?? '').split('\n').filter(Boolean);
    const kept = all.slice(-HISTORY_LINES);
    if (all.length > 2 * HISTORY_LINES) writeAtomic(file, `${kept.join('\n')}\n`);
    return kept.reverse();
  });
  return {
    // The newest first, as readline wants them.
    lines: lines ?? [],
    add: (line) => attempt(() => appendFileSync(file, `${line}\n`, { mode: 0o600 })),
  };
}
