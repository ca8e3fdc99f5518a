/**
 * The paths that decide where an import leads. A new file, a symlink or an alias can send it
 * elsewhere while every file that was read stays the same.
 */
import { lstatSync, readFileSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'jsonc-parser/lib/esm/main.js';
import { kindOf } from '../../system/files/kind.ts';
import { foldersUpFrom } from '../../system/paths.ts';

/** In the order that esbuild tries them. */
const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.css', '.json'];

const isFile = (path: string): boolean => kindOf(path) === 'file';

/** What lies past the first file is never looked at. */
function untilFound(paths: string[]): string[] {
  return paths.slice(0, paths.findIndex(isFile) + 1 || undefined);
}

function upwards(folder: string, name: string): string[] {
  return foldersUpFrom(folder).map((it) => join(it, name));
}

/**
 * Hard links have one stamp, and Nix makes them of equal files. So where symlinks lead to such a
 * file, only the folders on the way tell which of its places that is, and so what lies beside it.
 */
export function hardLinkLookUps(path: string): string[] {
  if (!isFile(path) || statSync(path).nlink === 1 || realpathSync(path) === path) return [];
  const folders = [dirname(path)];
  for (let step = path; lstatSync(step).isSymbolicLink(); folders.push(dirname(step))) {
    const target = readlinkSync(step);
    // Not `resolve`, which would take `..` without regard to links.
    step = target.startsWith('/') ? target : `${dirname(step)}/${target}`;
  }
  return folders;
}

export function fileLookUps(folder: string, specifier: string): string[] {
  const path = resolve(folder, specifier);
  const typed = /\.[cm]?js$/.test(path) ? [path.replace(/js$/, 'ts')] : [];
  return untilFound([path, ...typed, ...EXTENSIONS.map((extension) => path + extension)]);
}

export function packageLookUps(folder: string, specifier: string, libraries: string): string[] {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  const manifest = join(name, 'package.json');
  return untilFound([...upwards(folder, `node_modules/${manifest}`), join(libraries, manifest)]);
}

/** For a name that is no package's: the files that can make it stand for a path. */
export function aliasLookUps(folder: string, specifier: string): string[] {
  return specifier.startsWith('#')
    ? untilFound(upwards(folder, 'package.json'))
    : tsconfigLookUps(folder);
}

/** Where the files that a tsconfig extends are looked for. */
function baseLookUps(tsconfig: string): string[] {
  const folder = dirname(tsconfig);
  const bases: unknown[] = [parse(readFileSync(tsconfig, 'utf8'))?.extends].flat();
  return bases.flatMap((base) => {
    if (typeof base !== 'string') return [];
    const places = /^[./]/.test(base)
      ? [resolve(folder, base)]
      : upwards(folder, `node_modules/${base}`);
    return untilFound(places.flatMap((path) => [path, `${path}.json`, `${path}/tsconfig.json`]));
  });
}

export function tsconfigLookUps(folder: string): string[] {
  const names = ['tsconfig.json', 'jsconfig.json'];
  const places = foldersUpFrom(folder).flatMap((it) => names.map((name) => join(it, name)));
  const paths = new Set(untilFound(places));
  for (const path of paths) if (isFile(path)) for (const base of baseLookUps(path)) paths.add(base);
  return [...paths];
}
