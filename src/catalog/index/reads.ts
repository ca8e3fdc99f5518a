/** Notes the files, variables and programs that a top level consults to make its commands. */
import { AsyncLocalStorage } from 'node:async_hooks';
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stampOf } from './stamp.ts';

const READERS = /^(read(File|dir|link)|open(dir|AsBlob)?|l?stat|exists|access)(Sync)?$/;
const ASKERS = /^((spawn|exec|execFile)(Sync)?|fetch)$/;
/** A package is known by its manifest, and the kernel's files have no stamps that mean anything. */
const UNSTAMPED = /^\/(proc|sys|dev)\/|\/node_modules\//;

export interface Reads {
  /** With their stamps. */
  paths: Map<string, string>;
  /** In the order of reading. */
  variables: string[];
  asksOthers?: true;
}

const reads = new AsyncLocalStorage<Reads>();
const { readdirSync } = fs;

function notePath(name: string, [target, options]: unknown[], own: string[]): void {
  const stamps = reads.getStore()?.paths;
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

function watchCalls(
  owner: object,
  names: RegExp,
  note: (name: string, args: unknown[]) => void,
): void {
  for (const name of Object.keys(owner).filter((key) => names.test(key))) {
    const noting = new Proxy(Reflect.get(owner, name) as () => unknown, {
      apply(call, self, args) {
        try {
          note(name, args);
        } catch {
          // The call itself fails for the same reason, and in the way that its caller expects.
        }
        return Reflect.apply(call, self, args);
      },
    });
    Reflect.set(owner, name, noting);
  }
}

function watchVariables(): void {
  const noting =
    (read: typeof Reflect.has) =>
    (env: object, name: string | symbol): boolean => {
      if (typeof name === 'string' && !(name in Object.prototype))
        reads.getStore()?.variables.push(name);
      return read(env, name);
    };
  // Without a trap of its own, a write would become a definition, which `process.env` refuses.
  const set = (env: object, name: string | symbol, value: unknown): boolean =>
    Reflect.set(env, name, value);
  process.env = new Proxy<NodeJS.ProcessEnv>(process.env, {
    get: noting(Reflect.get),
    has: noting(Reflect.has),
    set,
  });
}

/**
 * The variables that `code` itself has read. Node and packages read others, which it does not name.
 * A pass over all of them, as in starting a program, does not count.
 */
export function ownVariables({ variables }: Reads, code: string): string[] {
  const asText = (names: string[]): string => names.map((name) => `<${name}>`).join('');
  const read = asText(variables).replaceAll(asText(Object.keys(process.env)), '');
  if (!read) return [];
  const words = new Set(code.split(/\W+/));
  return [...new Set(variables)].filter((name) => words.has(name) && read.includes(`<${name}>`));
}

/** Call it once. `own` holds the folders that hub loads its own code from. */
export function watchReads(own: string[]): void {
  for (const owner of [fs, fs.promises])
    watchCalls(owner, READERS, (name, args) => notePath(name, args, own));
  for (const owner of [childProcess, globalThis])
    watchCalls(owner, ASKERS, () => Object.assign(reads.getStore() ?? {}, { asksOthers: true }));
  syncBuiltinESMExports();
  watchVariables();
}

/** Calls `load`, and meanwhile adds to `found` what it reads. */
export function notingReads<T>(found: Reads, load: () => T): T {
  return reads.run(found, load);
}
