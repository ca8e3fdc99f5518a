/** Notes the files, variables, programs and clock that a top level consults to make its commands. */
import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stampOf } from './stamp.ts';

const READERS = /^(read(File|dir|link)|open(dir|AsBlob)?|l?stat|exists|access)(Sync)?$/;
const BLOCKING_PROGRAMS = /^(spawn|exec|execFile)Sync$/;
/** A program or a connection, as `async_hooks` names them. */
const OTHERS = /^(PROCESS|TCP|PIPECONNECT)WRAP$/;
/** Like the directory itself, these differ from call to call, so only a run goes by them. */
const PASSING = ['PWD', 'OLDPWD', 'SHLVL', '_'];
/** A package is known by its manifest, and the kernel's files have no stamps that mean anything. */
const UNSTAMPED = /^\/(proc|sys|dev)\/|\/node_modules\//;

export interface Reads {
  /** With their stamps. */
  paths: Map<string, string>;
  /** In the order of reading. */
  variables: string[];
  asksOthers?: true;
  readsClock?: true;
  readsDirectory?: true;
}

const reads = new AsyncLocalStorage<Reads>();
const { readdirSync } = fs;
const { now } = Date;

const note = (found: Partial<Reads>): void => void Object.assign(reads.getStore() ?? {}, found);

function notePath(name: string, [target, options]: unknown[], own: string[]): void {
  const stamps = reads.getStore()?.paths;
  const path = target instanceof URL ? fileURLToPath(target) : target;
  const isWrite = /^open(Sync)?$/.test(name) && /^[wa]/.test(String(options));
  if (!stamps || typeof path !== 'string' || isWrite || UNSTAMPED.test(path)) return;
  if (own.some((folder) => path.startsWith(`${folder}/`))) return;
  const add = (place: string): void => {
    const stamp = reads.exit(stampOf, place, now());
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
  onCall: (name: string, args: unknown[]) => void,
): void {
  for (const name of Object.keys(owner).filter((key) => names.test(key))) {
    const noting = new Proxy(Reflect.get(owner, name) as () => unknown, {
      apply(call, self, args) {
        try {
          onCall(name, args);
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

function watchClockAndDirectory(): void {
  watchCalls(process, /^cwd$/, () => note({ readsDirectory: true }));
  Date.now = (): number => {
    note({ readsClock: true });
    return now();
  };
  globalThis.Date = new Proxy(Date, {
    construct(kind, args, target) {
      if (args.length === 0) note({ readsClock: true });
      return Reflect.construct(kind, args, target);
    },
  });
  Date.prototype.constructor = Date;
}

/** Many a package looks at the clock as it loads, so that counts only if `code` could have. */
export function asksTimeOrPlace(read: Reads, code: string): boolean {
  const { readsClock, readsDirectory, variables } = read;
  const readsPwd = variables.includes('PWD') && /\bPWD\b/.test(code);
  return readsDirectory || readsPwd || (readsClock === true && /\bDate\b/.test(code));
}

/** The variables that were read and that `code` names. Node and packages read others too. */
export function namedVariables({ variables }: Reads, code: string): string[] {
  const words = new Set(variables.length > 0 ? code.split(/\W+/) : []);
  return [...new Set(variables)].filter((name) => words.has(name) && !PASSING.includes(name));
}

/** Starting a program reads every variable in turn, which tells nothing of those that matter. */
export function withoutCopies(names: string[], { variables, asksOthers }: Reads): string[] {
  if (!asksOthers) return names;
  const asText = (list: string[]): string => list.map((name) => `<${name}>`).join('');
  const rest = asText(variables).replaceAll(asText(Object.keys(process.env)), '');
  return names.filter((name) => rest.includes(`<${name}>`));
}

/** Call it once. `own` holds the folders that hub loads its own code from. */
export function watchReads(own: string[]): void {
  for (const owner of [fs, fs.promises])
    watchCalls(owner, READERS, (name, args) => notePath(name, args, own));
  const noteAsking = (): void => note({ asksOthers: true });
  watchCalls(childProcess, BLOCKING_PROGRAMS, noteAsking);
  createHook({ init: (_, type) => OTHERS.test(type) && noteAsking() }).enable();
  watchClockAndDirectory();
  syncBuiltinESMExports();
  watchVariables();
}

/** Calls `load`, and meanwhile adds to `found` what it reads. */
export function notingReads<T>(found: Reads, load: () => T): T {
  return reads.run(found, load);
}
