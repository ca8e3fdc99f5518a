import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { locales } from 'zod';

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

const LOCALES = 'zod/v4/locales';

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
  return `vendor-${packageOf(specifier).replace('@', '').replace(/\W/g, '-')}.js`;
}

/** Leaves each other library to a file of its own, which is read only when it is imported. */
function splitVendors(found: Set<string>): esbuild.Plugin {
  return {
    name: 'vendors',
    setup(build) {
      build.onResolve({ filter: /^/, namespace: 'vendor' }, ({ path }) => ({
        path,
        namespace: 'part',
      }));
      build.onResolve({ filter: /^/, namespace: 'part' }, ({ path }) => ({ path, external: true }));
      build.onResolve({ filter: /^[@a-z]/ }, ({ path, importer }) => {
        const own = !importer.includes('node_modules') && !isBuiltin(path) && !/^hub\b/.test(path);
        const stays = path !== LOCALES && [...INLINED, ...INSTALLED].includes(packageOf(path));
        if (!own || stays) return undefined;
        found.add(path);
        return { path, namespace: 'vendor' };
      });
      // Going through an ES module of no package keeps a default export what it was.
      build.onLoad({ filter: /^/, namespace: 'vendor' }, ({ path }) => ({
        contents: `export * from '${path}'; export { default } from '${path}';`,
      }));
      build.onLoad({ filter: /^/, namespace: 'part' }, ({ path }) => ({
        contents: `module.exports = require('./${vendorFile(path)}')['${path}']();`,
      }));
    },
  };
}

/** `z.locales` is half of zod's size, and few commands use it. */
const lazyLocales: esbuild.Plugin = {
  name: 'locales',
  setup(build) {
    const forward = (name: string): string =>
      `export const ${name} = () => require('${LOCALES}').${name}();`;
    const contents = Object.keys(locales).map(forward).join('\n');
    build.onResolve({ filter: /^\.\.\/locales\/index\.js$/ }, () => ({
      path: 'all',
      namespace: 'locales',
    }));
    build.onLoad({ filter: /^/, namespace: 'locales' }, () => ({ contents }));
  },
};

/** A package's entry points share one file, so that they share its classes. */
function buildVendor(setup: BuildSetup, file: string, specifiers: string[]): Promise<unknown> {
  const parts = specifiers.map(
    (specifier) => `exports['${specifier}'] = () => require('${specifier}');`,
  );
  return esbuild.build({
    ...cachedOptions(setup),
    stdin: { contents: parts.join('\n'), resolveDir: setup.root },
    outfile: join(setup.dist, file),
  });
}

export async function buildBundles(setup: BuildSetup): Promise<void> {
  const { dist } = setup;
  const vendors = new Set<string>();
  await esbuild.build({
    ...cachedOptions(setup),
    entryPoints: { main: './src/main.ts', 'dmenu-dump': './src/dmenu/dump-entry.ts' },
    outdir: dist,
    plugins: [lazyLocales, splitVendors(vendors)],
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
  const libraries = [...new Set([...vendors].map(vendorFile))].map((file) =>
    buildVendor(
      setup,
      file,
      [...vendors].filter((specifier) => vendorFile(specifier) === file),
    ),
  );
  await Promise.all([plain, ...libraries]);
}
