import { type Dirent, readdirSync, realpathSync, statfsSync, statSync } from 'node:fs';
import { codeOf, messageOf } from '../../system/errors.ts';
import type { Layout } from './layout.ts';
import { stampOf } from './stamp.ts';

const MAX_DEPTH = 16;
const MAX_FILES = 50_000;
/** Linux's numbers for ext4, Btrfs, XFS, ZFS and tmpfs, where a folder's stamp follows its names. */
const STAMPS_FOLDERS = [0xef53, 0x9123683e, 0x58465342, 0x2fc12fc1, 0x01021994];

export interface Scan extends Layout {
  files: string[];
}

/** Extensions, and whole names of files that have none. */
const DATA = new Set(
  `README LICENSE LICENCE COPYING CHANGELOG Makefile Dockerfile justfile .md .org .rst .txt .json
  .jsonc .toml .yaml .yml .ini .conf .cfg .csv .lock .log .edn .nix .xml .html .css .svg .png .jpg
  .jpeg .gif .rasi .desktop .service`.split(/\s+/),
);

export function isModule(file: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/.test(file) && !/\.(d|test|spec)\.\w+$/.test(file);
}

/** Documents and data are not indexed, whatever their mode, so a change to one costs nothing. */
function mayHoldCommands(file: string): boolean {
  return !DATA.has(file.slice(Math.max(file.lastIndexOf('.'), file.lastIndexOf('/') + 1)));
}

function isSkipped(name: string): boolean {
  return name[0] === '_' || name[0] === '.' || name === 'node_modules';
}

/** The files under a folder that may hold commands, in a stable order, through symlinks. */
export function scan(root: string): Scan {
  const found: Scan = { files: [], folders: [], listings: [], stamps: [], problems: [] };
  const startedAt = Date.now();
  let seen = 0;
  const stamp = (path: string): void => void found.stamps.push([path, stampOf(path, startedAt)]);
  const report = (file: string, message: string): void =>
    void found.problems.push({ file, message });
  const fail = (file: string, error: unknown): void => {
    found.isUnsure = true;
    report(file, messageOf(error));
  };

  const visit = (path: string, entry: Dirent, depth: number): void => {
    const isLink = entry.isSymbolicLink();
    const target = isLink ? statSync(path, { throwIfNoEntry: false }) : entry;
    if (target?.isFile()) seen++;
    if (target?.isFile() && mayHoldCommands(path)) return void found.files.push(path);
    if (isLink) stamp(path);
    if (!target) return report(path, 'is a link to nothing');
    if (!target.isDirectory()) return;
    if (isLink) {
      const real = realpathSync(path);
      if (found.folders.some((other) => realpathSync(other) === real)) return;
    }
    if (depth < MAX_DEPTH) walk(path, depth + 1);
    else report(path, `is more than ${MAX_DEPTH} folders deep, so it is not read`);
  };

  const walk = (folder: string, depth: number): void => {
    stamp(folder);
    const entries = readdirSync(folder, { withFileTypes: true });
    found.folders.push(folder);
    if (!STAMPS_FOLDERS.includes(statfsSync(folder).type))
      found.listings.push([folder, entries.map(({ name }) => name).join('/')]);
    for (const entry of entries) {
      if (seen > MAX_FILES) return;
      const path = `${folder}/${entry.name}`;
      try {
        if (!isSkipped(entry.name)) visit(path, entry, depth);
      } catch (error) {
        fail(path, error);
      }
    }
  };

  try {
    walk(root, 0);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') fail(root, error);
  }
  if (seen > MAX_FILES) {
    found.files = [];
    report(root, `holds more than ${MAX_FILES} files, so it is not read`);
  }
  return found;
}
