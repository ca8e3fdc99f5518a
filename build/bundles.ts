import { isBuiltin } from 'node:module';
import { relative } from 'node:path';
import * as esbuild from 'esbuild';
import { buildTable, crossingPlugin, eagerImports, type Placer, type Wanted } from './split.ts';
import { LOCALES, quickZod } from './zod.ts';

export interface BuildSetup {
  root: string;
  dist: string;
  version: string;
  id: string;
}

/** On the path of every run, so part of the main bundle. */
const INLINED = ['zod', 'better-sqlite3', 'smol-toml'];
/** Installed beside hub. `bindings` is never loaded, as hub finds SQLite's addon itself. */
const INSTALLED = ['esbuild', 'electron', 'bindings', 'hub:*'];

const [MAIN, REST, ENTRY] = ['main.js', 'rest.js', './src/main.ts'];

export function nodeOptions({ root, version, id }: BuildSetup): esbuild.BuildOptions {
  return {
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    external: INSTALLED,
    // Text, since esbuild makes a module of an object and has every other module wait for it.
    define: { HUB_BUILD: JSON.stringify(`${version} ${id}`) },
    minify: !process.env.HUB_READABLE_BUILD,
    lineLimit: 500,
    legalComments: 'none',
    logLevel: 'warning',
  };
}

/** For a bundle that src/boot.ts loads through the code cache. */
function cachedOptions(setup: BuildSetup): esbuild.BuildOptions {
  return {
    ...nodeOptions(setup),
    supported: { 'dynamic-import': false },
    banner: { js: '(function (module, exports, require, __dirname) {' },
    footer: { js: '})' },
  };
}

function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

function vendorFile(specifier: string): string {
  // The reconciler has to use the very copy of React that extensions are given.
  const name = packageOf(specifier).replace('react-reconciler', 'react');
  return `vendor-${name.replace('@', '').replace(/\W/g, '-')}.js`;
}

/** Each other library gets a file of its own, which is read only when it is imported. */
const placeVendor: Placer = async ({ path, importer }) => {
  const isPackage = /^[@a-z]/.test(path) && !isBuiltin(path) && !/^hub\b/.test(path);
  const stays = [...INLINED, ...INSTALLED].includes(packageOf(path));
  if (path !== LOCALES && (!isPackage || stays || importer.includes('node_modules')))
    return undefined;
  // A package's entry points share one file, so that they share its classes.
  return { file: vendorFile(path), key: path };
};

/** What a plain run needs goes in `main.js`, and the rest of hub in `rest.js`. */
function placeWithin(own: string, root: string, eager: Set<string>): Placer {
  return async (args, build) => {
    const { path, importer, kind, resolveDir } = args;
    const vendor = await placeVendor(args, build);
    if (vendor || importer.includes('node_modules')) return vendor;
    if (INLINED.includes(path)) return own === MAIN ? undefined : { file: MAIN, key: path };
    if (!path.startsWith('.')) return undefined;
    const found = await build.resolve(path, { kind, resolveDir, pluginData: true });
    const key = `./${relative(root, found.path)}`;
    const file = eager.has(key) ? MAIN : REST;
    return file === own ? undefined : { file, key };
  };
}

export async function buildBundles(setup: BuildSetup): Promise<void> {
  const { root, dist } = setup;
  const options = cachedOptions(setup);
  const eager = await eagerImports(options, [ENTRY, './src/cli/main.ts']);
  const wanted: Wanted = new Map([[MAIN, new Set([ENTRY])]]);
  const isShared = (key: string): boolean => key !== ENTRY && eager.has(key);
  // Each half is built knowing what the other has asked of it so far, until neither asks for more.
  const asked = (): number => [...wanted.values()].reduce((sum, keys) => sum + keys.size, 0);
  for (let before = 0; before < asked(); ) {
    before = asked();
    for (const file of [MAIN, REST]) {
      const plugins = [quickZod, crossingPlugin(placeWithin(file, root, eager), wanted)];
      await buildTable({ ...options, plugins }, dist, file, wanted.get(file) ?? [], isShared);
    }
  }
  const plugins = [crossingPlugin(placeVendor, wanted)];
  await buildTable({ ...options, plugins }, dist, 'dmenu-dump.js', [
    './src/builtins/rofi/dump/dump-entry.ts',
  ]);
  await buildTable({ ...options, plugins }, dist, 'rofi-link.js', [
    './src/builtins/rofi/links/link-entry.ts',
  ]);

  const plain = esbuild.build({
    ...nodeOptions(setup),
    entryPoints: {
      boot: 'src/boot.ts',
      'selection-owner': 'src/desktop/selection-owner.ts',
      'shell-thread': 'src/run/context/shell/thread.ts',
      'clipboard-clearer': 'src/builtins/clipboard/clearer.ts',
    },
    outdir: dist,
    outExtension: { '.js': '.cjs' },
  });
  const define = { ...options.define, 'process.env.NODE_ENV': '"production"' };
  const libraries = [...wanted]
    .filter(([file]) => file !== MAIN && file !== REST)
    .map(([file, keys]) => buildTable({ ...options, define }, dist, file, keys));
  await Promise.all([plain, ...libraries]);
}
