let hasIndexed = false;

/** Code that only indexing needs would make the cache a seventh larger for every later run. */
export function noteIndexing(): void {
  hasIndexed = true;
}

/** Whether this process has so far run just what most calls of the CLI do. */
export function isPlainSoFar(): boolean {
  // After some seconds, V8 drops the code that start-up ran.
  return !hasIndexed && process.uptime() < 8;
}

/**
 * Has src/boot.ts store V8's compiled code, where it has none yet. The main bundle's is stored
 * only after work that is `typical` of the process.
 */
export function saveCodeCache(typical = true): void {
  (require('hub:save-code-cache') as (typical: boolean) => void)(typical);
}
