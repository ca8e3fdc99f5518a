import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, extname, isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import * as api from '../../api/index.ts';
import type { Problem } from '../../protocol/command-info.ts';
import { messageOf } from '../../system/errors.ts';
import { decodeText } from '../../system/files/text-file.ts';
import type { Format } from './evaluate.ts';
import { API_GLOBAL, API_NAMES, hubPlugin, RESOLVE_GLOBAL } from './hub-module.ts';
import { fileLookUps, tsconfigLookUps } from './look-ups.ts';
import { type Found, packagesPlugin } from './packages.ts';

const MAX_SOURCE_BYTES = 16 * 1024 * 1024;

/**
 * The start of esbuild's helper for a default or namespace import. It copies each export as a getter,
 * which for `node:fs` takes half a millisecond: see namespace.ts. The helpers come before the
 * comment that names the first file, so this never matches the user's text.
 */
const IMPORT_HELPER = /^(?:(?!\/\/ ).*\n)*?var __toESM = \(mod, .*?\) => /;

export type Compilation = { inputs: string[] } & (
  | { code: string; format: Format }
  | { problem: Problem }
);

/** Reads the user's own files, each keeping its own idea of where it is. */
async function loadSource(path: string, found: Found): Promise<esbuild.OnLoadResult> {
  found.inputs.add(path);
  if (statSync(path).size > MAX_SOURCE_BYTES) throw new Error(`${path} is larger than 16 MiB`);
  const contents = decodeText(readFileSync(path), path);
  const loader = extname(path).replace(/^\.[cm]?/, '') as esbuild.Loader;
  // A tsconfig decides on strict mode, and on what JSX and decorators become. Only for a file with
  // JSX or decorators is it worth having the daemon watch every folder up to the root for a new one.
  const looksFar = loader.endsWith('x') || /^\s*@\w/m.test(contents);
  for (const place of tsconfigLookUps(dirname(path))) {
    const isNear = [path, found.libraries].some((it) => place.startsWith(`${dirname(it)}/`));
    if (looksFar || isNear || existsSync(place)) found.inputs.add(place);
  }
  if (!/import\.meta|__dirname|__filename/.test(contents) || loader === 'json') {
    return { contents, loader };
  }
  const url = pathToFileURL(path).href;
  const [filename, folder, parent, libraries] = [path, dirname(path), url, found.libraries].map(
    (text) => JSON.stringify(text),
  ) as [string, string, string, string];
  const resolver = `(name) => globalThis[Symbol.for('${RESOLVE_GLOBAL}')](name, ${parent}, ${libraries})`;
  const meta = `const hubImportMeta = { url: ${parent}, filename: ${filename}, dirname: ${folder}, resolve: ${resolver} };`;
  const { code } = await esbuild.transform(contents, {
    loader,
    sourcefile: path,
    sourcemap: 'inline',
    banner: contents.includes('import.meta') ? meta : '',
    define: { 'import.meta': 'hubImportMeta', __filename: filename, __dirname: folder },
  });
  return { contents: code, loader: 'js' };
}

function sourcesPlugin(found: Found): esbuild.Plugin {
  const files = { filter: /\.([cm]?[jt]s|[jt]sx|json)$/, namespace: 'file' };
  return {
    name: 'sources',
    setup(build) {
      build.onResolve({ filter: /^[./]/, namespace: 'file' }, ({ path, resolveDir }) => {
        for (const place of fileLookUps(resolveDir, path)) found.inputs.add(place);
        return undefined;
      });
      build.onLoad(files, ({ path }) => loadSource(path, found));
      // esbuild reads the other kinds, such as text, itself.
      build.onLoad({ filter: /^/, namespace: 'file' }, ({ path }) => void found.inputs.add(path));
    },
  };
}

function bundle(file: string, format: Format, found: Found): Promise<string> {
  const ownRequire = `import { createRequire as hubCreateRequire } from 'node:module'; const require = new Proxy(hubCreateRequire(${JSON.stringify(file)}), { apply: (own, _, [id]) => ${JSON.stringify(API_NAMES)}.includes(id) ? globalThis[Symbol.for('${API_GLOBAL}')] : own(id) });`;
  return esbuild
    .build({
      entryPoints: [file],
      bundle: true,
      write: false,
      format,
      platform: 'node',
      // The oldest that hub runs on, as the cache outlasts a change of Node.
      target: 'node20.19',
      // As Node resolves, since Node is what loads the packages.
      conditions: [],
      mainFields: ['main'],
      nodePaths: [found.libraries],
      absWorkingDir: '/',
      outfile: '/command.js',
      sourcemap: 'inline',
      sourcesContent: false,
      logLevel: 'silent',
      // CommonJS is evaluated as a plain script, which has no `import()` of its own.
      supported: { 'dynamic-import': format === 'esm' },
      banner: format === 'esm' ? { js: ownRequire } : {},
      plugins: [hubPlugin(api), sourcesPlugin(found), packagesPlugin(found)],
    })
    .then(({ outputFiles }) => outputFiles?.[0]?.text ?? '');
}

/** Node would look for a computed name beside the cached code, and knows no `'hub'`. */
async function resolveComputedImports(code: string, file: string, found: Found): Promise<string> {
  let mark = 'hubImport';
  while (code.includes(mark)) mark += '_';
  const marked = code.replace(/\bimport\((?!"[^"]*"[,)])/g, `${mark}Maybe(`);
  if (marked === code) return code;
  const places = JSON.stringify([pathToFileURL(file).href, found.libraries]);
  // Only calls are redefined, so a string or a method that was marked can be put back.
  const result = await esbuild.transform(marked, {
    define: { [`${mark}Maybe`]: mark },
    banner: `const ${mark} = async (name, options) => import(globalThis[Symbol.for('${RESOLVE_GLOBAL}')](String(name), ...${places}), options);`,
    sourcemap: 'inline',
    sourcesContent: false,
  });
  return result.code.replaceAll(`${mark}Maybe`, 'import');
}

function failed(file: string, error: unknown, found: Found): Compilation {
  const [first] = (error as Partial<esbuild.BuildFailure>).errors ?? [];
  const at =
    first?.pluginName && !found.inputs.has(resolve('/', first.location?.file ?? ''))
      ? null
      : first?.location;
  const where = at ? (isAbsolute(at.file) ? at.file : `/${at.file}`) : file;
  const missing = /^Could not resolve "(.+)"/.exec(first?.text ?? '')?.[1];
  const advice = missing && !/^[./]/.test(missing) ? `; try: hub deps add ${missing}` : '';
  return {
    inputs: [...found.inputs],
    problem: { file: where, line: at?.line, message: (first?.text ?? messageOf(error)) + advice },
  };
}

/**
 * Bundles a command file with its helpers. CommonJS loads several milliseconds sooner, so it is
 * used unless the file imports a package or awaits at its top level. That also decides on strict mode,
 * so it cannot change without breaking commands that work.
 */
export async function compile(file: string, libraries: string): Promise<Compilation> {
  const found: Found = { libraries, inputs: new Set(), importsPackages: false };
  try {
    const code = await bundle(file, 'cjs', found).catch((error: unknown) => {
      if (!messageOf(error).includes('Top-level await')) throw error;
    });
    if (code && !found.importsPackages)
      return {
        code: code.replace(IMPORT_HELPER, '$&require.namespace(mod) ?? '),
        format: 'cjs',
        inputs: [...found.inputs],
      };
    const module = await resolveComputedImports(await bundle(file, 'esm', found), file, found);
    return { code: module, format: 'esm', inputs: [...found.inputs] };
  } catch (error) {
    return failed(file, error, found);
  }
}
