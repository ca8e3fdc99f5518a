import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { CommandInfo } from '../../protocol/command-info.ts';
import { noteIndexing } from '../../system/code-cache.ts';
import { messageOf } from '../../system/errors.ts';
import { warn } from '../../system/warn.ts';
import type { Compiled } from '../typescript/evaluate.ts';
import { readCode } from '../typescript/load.ts';
import { type Index, readIndex, writeIndex } from './index-file.ts';
import { type IndexedFile, indexedFile } from './indexed-file.ts';
import { NO_LAYOUT } from './layout.ts';
import { fitToStore, secretVariablesIn } from './mask.ts';
import { withoutReferences } from './references.ts';
import { type IndexSetup, refresh } from './refresh.ts';
import type { Root } from './root.ts';
import { type Scan, scan } from './scan.ts';
import { chooseVariants, type StampVariable, variantsOf } from './variables.ts';

function save(cache: string, index: Index, gone: IndexedFile[]): void {
  try {
    if (index.files.some((file) => file.details().compiled?.code))
      throw new Error('a write failed');
    writeIndex(join(cache, 'index'), index);
    for (const file of gone) {
      const { compiled } = file.details();
      if (compiled) rmSync(compiled.path, { force: true });
    }
  } catch (error) {
    const advice = 'Check that its disk has room and that it is writable.';
    warn(`cannot write the cache in ${cache} (${messageOf(error)}), so hub is slower. ${advice}`);
  }
}

function candidatesIn({ path, except, extension }: Root): Scan {
  if (extension) return { ...NO_LAYOUT, files: [join(path, 'package.json')] };
  const found = scan(path);
  return {
    ...found,
    files: found.files.filter((file) => !except || !file.startsWith(`${except}/`)),
  };
}

/** Scans a folder, indexes the files that are new, `isStale` or chosen by `redo`, and saves the result. */
export async function updateIndex(
  root: Root,
  stored: Index | undefined,
  isStale: (entry: IndexedFile) => boolean,
  setup: IndexSetup,
  redo?: (entry: IndexedFile) => boolean,
): Promise<Index> {
  const { files: wanted, ...layout } = candidatesIn(root);
  const known = new Map(stored?.files.map((entry) => [entry.file, entry]));
  const stale = wanted.filter((file) => {
    const entry = known.get(file);
    return !entry || isStale(entry) || redo?.(entry);
  });
  if (stale.length > 0) noteIndexing();
  for (const [file, { stamps, details }] of await refresh(stale, root, setup)) {
    const before = known.get(file);
    // A top level that fails only here and now would take its commands from every other caller.
    const wasSound = before && !isStale(before) && before.details().problems.length === 0;
    if (wasSound && details.problems.length > 0) continue;
    const variants = before?.details().variables && variantsOf(before, setup.stampVariable);
    known.set(file, indexedFile(file, stamps, { ...details, variants }, before));
  }
  const index = { layout, files: wanted.map((file) => known.get(file) as IndexedFile) };
  for (const file of wanted) known.delete(file);
  // An unsure folder is scanned on every call, which seldom has anything new to save.
  if (stale.length + known.size > 0 || !layout.isUnsure)
    save(setup.cache, index, [...known.values()]);
  return index;
}

/** Replaces one command's description, unless the index has moved on from `was`. */
export function correctIndex(
  compiled: Compiled,
  was: CommandInfo,
  now: CommandInfo,
  stampVariable: StampVariable,
): void {
  const cache = dirname(compiled.path);
  const secret = secretVariablesIn(now, Object.keys(process.env), readCode(compiled) ?? '');
  const masked = fitToStore(now, secret);
  if (JSON.stringify(withoutReferences(masked)) === JSON.stringify(was)) return;
  const index = readIndex(join(cache, 'index'), { fixed: true });
  if (!index) return;
  const unseen = chooseVariants(index, stampVariable);
  const entry = index.files.find(({ file }) => file === was.file);
  if (!entry || unseen.includes(entry)) return;
  const details = entry.details();
  const at = details.commands.findIndex((each) => isDeepStrictEqual(withoutReferences(each), was));
  if (at < 0) return;
  const commands = details.commands.with(at, masked);
  const added = secret.map((name) => [name, stampVariable(name)]);
  const variables =
    added.length > 0 ? { ...details.variables, ...Object.fromEntries(added) } : details.variables;
  const corrected = indexedFile(
    entry.file,
    entry.stamps,
    { ...details, commands, variables },
    entry,
  );
  const files = index.files.map((each) => (each === entry ? corrected : each));
  save(cache, { ...index, files }, []);
}
