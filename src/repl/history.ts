import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomic } from '../base/atomic-write.ts';
import { messageOf } from '../base/errors.ts';
import type { Paths } from '../base/paths.ts';
import { ensurePrivateDir } from '../base/private-dir.ts';
import { readTextFile } from '../base/text-file.ts';
import { warn } from '../base/warn.ts';

export const HISTORY_LINES = 1000;

export interface History {
  /** The newest first, as readline wants them. */
  lines: string[];
  add(line: string): void;
}

/** Lines are appended one by one, so that two REPLs at once both keep theirs. */
export function openHistory(paths: Paths): History {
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
    lines: lines ?? [],
    add: (line) => attempt(() => appendFileSync(file, `${line}\n`, { mode: 0o600 })),
  };
}
