/** The environment variables that a file's top level read, since its commands may depend on them. */
import { join } from 'node:path';
import { digest } from '../../system/digest.ts';
import { readCacheFile, writeCacheFile } from '../../system/files/cache-file.ts';
import { ensurePrivateDir } from '../../system/files/private-dir.ts';
import type { Paths } from '../../system/paths.ts';
import { secretsIn } from '../../system/secret-variables.ts';
import type { StoredIndex } from './index-file.ts';
import {
  type Indexed,
  type IndexedFile,
  indexedFile,
  type VariableStamps,
} from './indexed-file.ts';
import { isFresh } from './stamp.ts';

/** Gives the stamp that a variable has now. */
export type StampVariable = (name: string) => string;

/** The daemon, a status bar and each pane of a terminal may all have other values. */
const MAX_VARIANTS = 16;

/**
 * A short secret could be guessed from its plain digest. So that is made with a random key, which
 * lies in the runtime folder and is in no backup of the cache. Gives nothing without that key.
 */
export function stampSecret(value: string, { runtime }: Paths): string | undefined {
  const file = join(runtime, 'index.key');
  try {
    const stored = readCacheFile(file)?.toString();
    const key = stored ?? crypto.randomUUID();
    if (!stored) {
      ensurePrivateDir(runtime);
      writeCacheFile(file, key, 0o600);
    }
    return digest(key + value + key);
  } catch {
    return undefined;
  }
}

/** `dotenv` holds the variables of `.env`. */
export function variableStamper(paths: Paths, dotenv: Record<string, string>): StampVariable {
  const stampOf = (name: string, value = process.env[name] ?? dotenv[name]): string => {
    if (value === undefined) return 'unset';
    if (secretsIn({ [name]: value }).length === 0) return digest(value);
    // Without a stamp, a run still goes by the command that it loads.
    return stampSecret(value, paths) ?? 'secret';
  };
  const known = new Map<string, string>();
  return (name) => {
    if (!known.has(name)) known.set(name, stampOf(name));
    return known.get(name) as string;
  };
}

function areOtherNow(stamps: VariableStamps = {}, now: StampVariable): boolean {
  return Object.keys(stamps).some((name) => now(name) !== stamps[name]);
}

/** All that a file was under other values than those of now, the latest first. */
export function variantsOf(entry: IndexedFile, now: StampVariable): Indexed[] {
  const { variants = [], ...details } = entry.details();
  return [{ stamps: entry.stamps, details }, ...variants]
    .filter((each) => areOtherNow(each.details.variables, now) && isFresh(each.stamps))
    .slice(0, MAX_VARIANTS);
}

/**
 * Replaces each file of the index with what it was under the values of now. Gives the files that
 * have never been indexed under those.
 */
export function chooseVariants(
  { files, variables }: StoredIndex,
  now: StampVariable,
): IndexedFile[] {
  const unseen: IndexedFile[] = [];
  for (const [row] of variables.filter((each) => areOtherNow(each[1], now))) {
    const entry = files[row] as IndexedFile;
    const found = entry
      .details()
      .variants?.find((each) => !areOtherNow(each.details.variables, now) && isFresh(each.stamps));
    if (found) {
      const details = { ...found.details, variants: variantsOf(entry, now) };
      files[row] = indexedFile(entry.file, found.stamps, details, entry);
    } else unseen.push(entry);
  }
  return unseen;
}
