/**
 * The first code to run. It loads the bundles through V8's code cache, which halves hub's share
 * of start-up; Node 20 has no such cache of its own.
 */

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';
import { LINK_NAMES } from './builtins/rofi/links/names.ts';
import { runUnderWarden } from './cli/warden/under-warden.ts';
import { lacksAddressFlags, restartWithAddressFlags } from './system/address-limit.ts';
import { writeAtomic } from './system/files/atomic-write.ts';
import { readCacheFile, writeCacheFile } from './system/files/cache-file.ts';
import { installation } from './system/installation.ts';
import { hubPaths } from './system/paths.ts';

/** A bundle gives its modules by their keys: see build/split.ts. */
type Table = (key: string) => unknown;

const argv = process.argv.slice(2);
const role = /^--role=(\w+)$/.exec(argv[0] ?? '')?.[1];
const link = LINK_NAMES.find((name) => name === basename(process.argv[1] ?? ''));
const { cache } = hubPaths();
const prefix = `${installation.id}-`;
const loaded = new Map<string, Table>();
/** Only code that Node itself has loaded can hold an `import()`, so bin/hub.cjs lends its own. */
let importModule = (url: string): Promise<unknown> => import(url);
const uncached = new Map<string, Script>();

/** Tells bin/hub-send where Node is. */
function noteNode(): void {
  const [file, note] = [join(cache, 'node'), `${process.execPath}\n`];
  if (!existsSync(file) || readFileSync(file, 'utf8') !== note)
    writeAtomic(file, note, { durable: false });
}

/** A cache holds the functions that have run so far, so it is best made after typical work. */
function saveCaches(typical = true): void {
  const due = [...uncached].filter(([file]) => typical || !file.endsWith('-main.js'));
  const folder = join(cache, 'v8');
  try {
    if (due.length > 0) {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      const outdated = readdirSync(folder).filter((name) => !name.includes(prefix));
      for (const name of outdated) rmSync(join(folder, name), { force: true });
    }
    for (const [file, script] of due) writeCacheFile(file, script.createCachedData());
    noteNode();
  } catch {
    // Without the cache hub is only slower, and the index warns of a folder it cannot write.
  }
  for (const [file] of due) uncached.delete(file);
}

/** What the bundles get as `require`. */
function requireBundled(id: string): unknown {
  if (id === 'hub:save-code-cache') return saveCaches;
  if (id === 'hub:import') return importModule;
  if (!id.startsWith('./')) return require(id);
  const [name = '', key = ''] = id.slice(2).split('#');
  const table = loaded.get(name) ?? load(name);
  loaded.set(name, table);
  return table(key);
}

function load(name: string): Table {
  const filename = join(installation.dist, name);
  const cacheFile = join(cache, 'v8', `${prefix}${process.version}-${role ?? 'cli'}-${name}`);
  const cachedData = readCacheFile(cacheFile);
  // The build wraps each bundle in a function. Asked for text, Node would read it in small pieces.
  const script = new Script(readFileSync(filename).toString(), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached.set(cacheFile, script);
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, requireBundled, installation.dist);
  return module.exports as Table;
}

/** The main bundle, for `import 'defcom-hub'`. */
export function bundle(): typeof import('./main.ts') {
  return requireBundled('./main.js#./src/main.ts') as typeof import('./main.ts');
}

/** These calls run no code of the user's. bin/hub.cjs has the same list. */
function needsWarden(): boolean {
  const isPlain = process.execArgv.length === 0;
  return isPlain && !link && !/^(start|stop|status|toggle|rofi|dmenu)$/.test(argv[0] ?? '');
}

export function start(lent = importModule): void {
  importModule = lent;
  // A Node that the warden or hub itself has started has all that it needs.
  const isBare = !role && process.env.HUB_WARDEN === undefined;
  if (isBare && needsWarden()) runUnderWarden(argv);
  else if (isBare && lacksAddressFlags()) restartWithAddressFlags();
  else if (link) {
    process.once('exit', () => saveCaches(false));
    type Link = typeof import('./builtins/rofi/links/link-entry.ts');
    const { main } = requireBundled(
      './rofi-link.js#./src/builtins/rofi/links/link-entry.ts',
    ) as Link;
    void main(link, argv, (options) => bundle().start('rofi', options));
  } else if (argv[0] === 'dmenu' && argv.includes('-dump')) {
    process.once('exit', () => saveCaches());
    type Dump = typeof import('./builtins/rofi/dump/dump-entry.ts');
    const { main } = requireBundled(
      './dmenu-dump.js#./src/builtins/rofi/dump/dump-entry.ts',
    ) as Dump;
    main(argv.slice(1));
  } else void bundle().start(role, role ? argv.slice(1) : argv);
}
