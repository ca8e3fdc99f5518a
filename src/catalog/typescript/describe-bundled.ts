import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installation } from '../../system/installation.ts';
import { BUNDLED_INDEX } from '../bundled.ts';
import { writeIndex } from '../index/index-file.ts';
import { indexedFile } from '../index/indexed-file.ts';
import { NO_LAYOUT } from '../index/layout.ts';
import { describeCommand } from './describe.ts';
import { type Compiled, evaluate, exportedCommands } from './evaluate.ts';
import type { LoadBuiltin } from './load.ts';

/** Paths are from the package's folder. */
export type BundledFile = { file: string } & ({ builtin: string } | { output: string });

/** Writes the index of the commands that come with hub, so that no first run has to. */
export async function indexBundled(files: BundledFile[], loadBuiltin: LoadBuiltin): Promise<void> {
  const entries = files.map(async ({ file, ...origin }) => {
    let exports: unknown;
    let compiled: Compiled | undefined;
    if ('builtin' in origin) exports = await loadBuiltin(origin.builtin);
    else {
      const code = readFileSync(join(installation.root, origin.output), 'utf8');
      compiled = { path: origin.output, format: 'cjs' };
      exports = evaluate(join(installation.root, file), compiled, code);
    }
    const commands = exportedCommands(exports).map((one) => describeCommand(one, file, 'bundled'));
    const builtin = 'builtin' in origin ? origin.builtin : undefined;
    return indexedFile(file, [[file, '']], { commands, problems: [], compiled, builtin });
  });
  writeIndex(join(installation.dist, BUNDLED_INDEX), {
    layout: NO_LAYOUT,
    files: await Promise.all(entries),
  });
}
