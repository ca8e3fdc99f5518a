/** Notes what a file's top level reads, since its commands may be made from that. */
import { AsyncLocalStorage } from 'node:async_hooks';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stampOf } from './stamp.ts';

const READERS = /^(read(File|dir|link)|open(dir|AsBlob)?|l?stat|exists|access)(Sync)?$/;
/** A package is known by its manifest, and the kernel's files have no stamps that mean anything. */
const UNSTAMPED = /^\/(proc|sys|dev)\/|\/node_modules\//;

const reads = new AsyncLocalStorage<Map<string, string>>();
const { readdirSync } = fs;

function note(name: string, [target, options]: unknown[], own: string[]): void {
  const stamps = reads.getStore();
  const path = target instanceof URL ? fileURLToPath(target) : target;
  const isWrite = /^open(Sync)?$/.test(name) && /^[wa]/.test(String(options));
  if (!stamps || typeof path !== 'string' || isWrite || UNSTAMPED.test(path)) return;
  if (own.some((folder) => path.startsWith(`${folder}/`))) return;
  const add = (place: string): void => {
    const stamp = reads.exit(stampOf, place, Date.now());
    if (!stamps.has(place)) stamps.set(place, stamp);
    if (!(options as { recursive?: boolean } | undefined)?.recursive) return;
    for (const entry of readdirSync(place, { withFileTypes: true })) {
      if (entry.isDirectory()) add(join(place, entry.name));
    }
  };
  add(path);
}

/**
 * Gives a function that calls `load`, and meanwhile fills `stamps` with the paths that it reads.
 * `own` holds the folders that hub loads its own code from.
 */
export function watchReads(own: string[]): <T>(stamps: Map<string, string>, load: () => T) => T {
  for (const owner of [fs, fs.promises]) {
    for (const name of Object.keys(owner).filter((key) => READERS.test(key))) {
      const noting = new Proxy(Reflect.get(owner, name) as () => unknown, {
        apply(read, self, args) {
          try {
            note(name, args, own);
          } catch {
            // The call itself fails for the same reason, and in the way that its caller expects.
          }
          return Reflect.apply(read, self, args);
        },
      });
      Reflect.set(owner, name, noting);
    }
  }
  syncBuiltinESMExports();
  return (stamps, load) => reads.run(stamps, load);
}
