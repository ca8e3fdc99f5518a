import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import * as esbuild from 'esbuild';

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

export function nodeOptions({ root, version, id }: BuildSetup): esbuild.BuildOptions {
  return {
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    external: INSTALLED,
    define: { HUB_BUILD: JSON.stringify({ version, id }) },
    minifyWhitespace: true,
    minifySyntax: true,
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

function vendorFile(name: string): string {
  return `vendor-${name.replace(/\W+/g, '-').replace(/^-/, '')}.js`;
}

/** Leaves each other library to a file of its own, which is read only when it is imported. */
function splitVendors(found: Set<string>): esbuild.Plugin {
  return {
    name: 'vendors',
    setup(build) {
      build.onResolve({ filter: /^[@a-z]/ }, ({ path, importer }) => {
        const own = !importer.includes('node_modules') && !isBuiltin(path) && !/^hub\b/.test(path);
        const stays = [...INLINED, ...INSTALLED].includes(path.split('/')[0] ?? '');
        if (!own || stays) return undefined;
        found.add(path);
        return { path, namespace: 'vendor' };
      });
      build.onResolve({ filter: /^/, namespace: 'vendor' }, ({ path }) => ({
        path,
        external: true,
      }));
      // Going through an ES module of no package keeps a default export what it was.
      build.onLoad({ filter: /^/, namespace: 'vendor' }, ({ path }) => {
        const file = JSON.stringify(`./${vendorFile(path)}`);
        return { contents: `export * from ${file}; export { default } from ${file};` };
      });
    },
  };
}

export async function buildBundles(setup: BuildSetup): Promise<void> {
  const { dist } = setup;
  const vendors = new Set<string>();
  await esbuild.build({
    ...cachedOptions(setup),
    entryPoints: {
      main: './src/main.ts',
      ...(existsSync('src/dmenu/dump-entry.ts') && { 'dmenu-dump': './src/dmenu/dump-entry.ts' }),
    }, // PENDING
    external: [
      ...INSTALLED,
      ...(existsSync('src/core/pod.ts') ? [] : ['./pod.ts']),
      ...(existsSync('src/testing/index.ts') ? [] : ['./testing/index.ts']),
    ],
    outdir: dist,
    plugins: [splitVendors(vendors)],
  });
  const plain = esbuild.build({
    ...nodeOptions(setup),
    entryPoints: {
      boot: 'src/boot.ts',
      'selection-owner': 'src/desktop/selection-owner.ts',
      'clipboard-clearer': 'src/clipboard/clearer.ts',
    },
    outdir: dist,
    outExtension: { '.js': '.cjs' },
  });
  const libraries = [...vendors].map((name) =>
    esbuild.build({
      ...cachedOptions(setup),
      entryPoints: [name],
      outfile: join(dist, vendorFile(name)),
    }),
  );
  await Promise.all([plain, ...libraries]);
}
