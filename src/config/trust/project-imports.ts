import { dirname, join, relative, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { kindOf } from '../../system/files/kind.ts';
import { foldersUpFrom } from '../../system/paths.ts';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json'];
/** Each decides what an import in or below its folder means. */
const RESOLUTION_FILES = ['package.json', 'tsconfig.json', 'jsconfig.json'];

export function isInside(root: string, path: string): boolean {
  return !/^\.\.(\/|$)/.test(relative(root, path));
}

function foldersUpTo(root: string, folder: string): string[] {
  return foldersUpFrom(folder).filter((it) => isInside(root, it));
}

/** Every file that could answer an import, so that adding one later counts as a change. */
function candidatesFor(root: string, specifier: string, from: string): string[] {
  const variants = (path: string): string[] => [
    path,
    join(path, 'package.json'),
    ...[path, path.replace(/\.[cm]?jsx?$/, ''), join(path, 'index')].flatMap((stem) =>
      EXTENSIONS.map((extension) => stem + extension),
    ),
  ];
  if (/^[./]/.test(specifier)) return variants(resolve(from, specifier));
  return foldersUpTo(root, from).flatMap((it) => variants(join(it, 'node_modules', specifier)));
}

/** The project's files that `sources` import, or would if they existed. No code is run. */
export async function projectImports(root: string, sources: readonly string[]): Promise<string[]> {
  const entryPoints = sources.filter((path) => /\.[cm]?[jt]sx?$/.test(path));
  if (entryPoints.length === 0) return [];
  const found = new Set<string>();
  const note = (paths: readonly string[]): undefined => {
    for (const path of paths) found.add(path);
  };
  const recorder: Plugin = {
    name: 'record-imports',
    setup(build) {
      build.onResolve({ filter: /^((defcom-)?hub|node:.*)$/ }, () => ({ external: true }));
      build.onResolve({ filter: /./ }, ({ path, resolveDir }) =>
        resolveDir.includes('/node_modules/')
          ? undefined
          : note(candidatesFor(root, path, resolveDir)),
      );
      build.onLoad({ filter: /./ }, ({ path }) => {
        const folders = foldersUpTo(root, dirname(path));
        note([path, ...folders.flatMap((it) => RESOLUTION_FILES.map((name) => join(it, name)))]);
      });
    },
  };
  const { build } = await import('esbuild');
  await build({
    entryPoints: entryPoints.map((path, at) => ({ in: resolve(root, path), out: String(at) })),
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    format: 'esm',
    // As commands are compiled.
    conditions: [],
    mainFields: ['main'],
    write: false,
    outdir: '.hub/out',
    logLevel: 'silent',
    plugins: [recorder],
  }).catch((error: unknown) => {
    // A file that does not compile cannot run either, and mending it is a change.
    if (!(error instanceof Error && 'errors' in error)) throw error;
  });
  return [...found]
    .filter((path) => isInside(root, path) && kindOf(path) !== 'folder')
    .map((path) => relative(root, path));
}
