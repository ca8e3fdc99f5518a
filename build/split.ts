/**
 * esbuild splits code only as ES modules, which Node 20 cannot load from a code cache. So a split
 * is made of separate bundles. Each exports a table of modules, and reaches one in another's as
 * `require('./FILE#KEY')`, which src/boot.ts answers.
 */
import { join } from 'node:path';
import * as esbuild from 'esbuild';

/** The bundle that an import lives in, and its key in that bundle's table. */
interface Place {
  file: string;
  key: string;
}

/** Gives the place of an import that lies outside the bundle being built. */
export type Placer = (
  args: esbuild.OnResolveArgs,
  build: esbuild.PluginBuild,
) => Promise<Place | undefined>;

/** The keys that each bundle has been asked for. */
export type Wanted = Map<string, Set<string>>;

export function crossingPlugin(placeOf: Placer, wanted: Wanted): esbuild.Plugin {
  return {
    name: 'crossings',
    setup(build) {
      build.onResolve({ filter: /^/, namespace: 'library' }, ({ path }) => ({
        path,
        external: true,
      }));
      build.onResolve({ filter: /^/ }, async (args) => {
        const place = args.pluginData ? undefined : await placeOf(args, build);
        if (!place) return undefined;
        wanted.set(place.file, (wanted.get(place.file) ?? new Set()).add(place.key));
        const path = `./${place.file}#${place.key}`;
        const mayWantDefault = !place.key.startsWith('./') && args.kind !== 'require-call';
        return mayWantDefault ? { path, namespace: 'library' } : { path, external: true };
      });
      // Going through an ES module of no package keeps a library's default export what it was.
      build.onLoad({ filter: /^/, namespace: 'library' }, ({ path }) => ({
        contents: `export * from '${path}'; export { default } from '${path}';`,
      }));
    },
  };
}

/**
 * One module that holds the exports of `files` as plain objects. A namespace for each would be
 * made of getters as the bundle loads, even in a run that needs none of them.
 */
async function sharedModule(options: esbuild.BuildOptions, files: string[]): Promise<string> {
  const { metafile } = await esbuild.build({
    absWorkingDir: options.absWorkingDir,
    entryPoints: files,
    format: 'esm',
    logLevel: 'error',
    outdir: '.',
    write: false,
    metafile: true,
  });
  const parts = Object.values(metafile.outputs).map(({ entryPoint, exports }, at) => ({
    line: `import { ${exports.map((name) => `${name} as m${at}${name}`)} } from './${entryPoint}';`,
    row: `'./${entryPoint}': { ${exports.map((name) => `${name}: m${at}${name}`)} }`,
  }));
  return `${parts.map(({ line }) => line).join('\n')}
    export default { ${parts.map(({ row }) => row)} };`;
}

/**
 * Builds the bundle `file`, whose table has `keys`: packages, or paths from the root. Each is
 * evaluated when it is first asked for. Those that `isShared` picks come from `sharedModule`, and
 * so are evaluated all at once.
 */
export async function buildTable(
  options: esbuild.BuildOptions,
  dist: string,
  file: string,
  keys: Iterable<string>,
  isShared: (key: string) => boolean = () => false,
): Promise<unknown> {
  const resolveDir = options.absWorkingDir;
  const sorted = [...keys].sort();
  const cases = sorted.flatMap((key) =>
    isShared(key) ? [] : `case '${key}': return require('${key}');`,
  );
  const contents = `module.exports = (key) => {
    switch (key) { ${cases.join('\n')} }
    return require('shared').default[key];
  };`;
  const shared: esbuild.Plugin = {
    name: 'shared',
    setup(build) {
      build.onResolve({ filter: /^shared$/ }, ({ path }) => ({ path, namespace: 'shared' }));
      build.onLoad({ filter: /^/, namespace: 'shared' }, async () => ({
        contents: await sharedModule(options, sorted.filter(isShared)),
        resolveDir,
      }));
    },
  };
  return esbuild.build({
    ...options,
    plugins: [shared, ...(options.plugins ?? [])],
    // Otherwise the table's `require` would bundle a second, CommonJS copy of a package.
    conditions: ['import'],
    stdin: { contents, resolveDir },
    outfile: join(dist, file),
  });
}

/** The files that `entries` import at once, as paths from the root. */
export async function eagerImports(
  options: esbuild.BuildOptions,
  entries: string[],
): Promise<Set<string>> {
  const trial = { entryPoints: entries, outdir: '.', write: false, metafile: true } as const;
  const { metafile } = await esbuild.build({ ...options, ...trial, packages: 'external' });
  const found = new Set(entries);
  for (const file of found) {
    for (const { path, kind, external } of metafile.inputs[file.slice(2)]?.imports ?? []) {
      if (kind === 'import-statement' && !external) found.add(`./${path}`);
    }
  }
  return found;
}
