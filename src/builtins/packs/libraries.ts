import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { isExtension } from '../../catalog/extensions/recognise.ts';
import { parseJsonFile } from '../../catalog/json-file.ts';
import type { Libraries } from '../../catalog/packs/lock.ts';
import { PROVIDED_PACKAGES } from '../../extensions/packages.ts';
import { readTextFile } from '../../system/files/text-file.ts';
import type { Download } from './download.ts';
import { importedBy } from './imported.ts';
import { npm } from './npm.ts';

const Ranges = z.record(z.string(), z.string()).default({});
const Manifest = z.object({
  dependencies: Ranges,
  optionalDependencies: Ranges,
  devDependencies: Ranges.catch({}),
});

/** `'hub'` is always the running installation; the npm package of that name is a stranger. */
const PROVIDED = ['hub', 'defcom-hub'];

function without(ranges: Record<string, string>, names: string[]): Record<string, string> {
  return Object.fromEntries(Object.entries(ranges).filter(([name]) => !names.includes(name)));
}

/** The package.json for npm to work from, written to `cwd`. False when it would be empty. */
async function writeManifest(sources: string, cwd: string): Promise<boolean> {
  const file = join(sources, 'package.json');
  const manifest = parseJsonFile(readTextFile(file) ?? '{}', file, Manifest);
  const standIns = isExtension(sources) ? PROVIDED_PACKAGES : [];
  const misfiled = standIns.length > 0 ? await importedBy(sources, manifest.devDependencies) : {};
  const provided = [...PROVIDED, ...standIns];
  const dependencies = without({ ...misfiled, ...manifest.dependencies }, provided);
  const optionalDependencies = without(manifest.optionalDependencies, provided);
  if (Object.keys({ ...dependencies, ...optionalDependencies }).length === 0) return false;

  // Libraries ask for the provided packages too. An empty one stands in for each.
  const overrides: Record<string, string> = {};
  for (const name of standIns) {
    mkdirSync(join(cwd, 'provided', name), { recursive: true });
    writeFileSync(
      join(cwd, 'provided', name, 'package.json'),
      JSON.stringify({ name, version: '0.0.0' }),
    );
    dependencies[name] = `file:provided/${name}`;
    overrides[name] = `$${name}`;
  }
  const written = { dependencies, optionalDependencies, overrides };
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(written));
  return true;
}

/**
 * Installs into `folder` the dependencies of the pack in `sources`, at the `pinned` versions if
 * there are any, and gives their pins. npm works in `scratch`, out of reach of the pack's scripts
 * and `.npmrc`.
 */
export async function installLibraries(
  sources: string,
  { folder, scratch, signal }: Download,
  pinned?: Libraries,
): Promise<Libraries | undefined> {
  const cwd = join(scratch, 'libraries');
  for (const each of [cwd, folder]) mkdirSync(each, { recursive: true });
  if (!(await writeManifest(sources, cwd))) return undefined;

  const lock = join(cwd, 'package-lock.json');
  const authorsLock = readTextFile(join(sources, 'package-lock.json'));
  if (pinned) writeFileSync(lock, JSON.stringify({ lockfileVersion: 3, packages: pinned }));
  else if (authorsLock) writeFileSync(lock, authorsLock);

  const options = [
    '--ignore-scripts',
    '--package-lock',
    // npm trips over an override that is a link.
    ...(isExtension(sources) ? ['--install-links'] : []),
    '--lockfile-version=3',
    '--omit-lockfile-registry-resolved',
  ];
  const failure = "cannot install the pack's libraries";
  await npm([pinned ? 'ci' : 'install', ...options], [], { cwd, signal, failure });
  if (existsSync(join(cwd, 'node_modules'))) {
    rmSync(join(folder, 'node_modules'), { recursive: true, force: true });
    renameSync(join(cwd, 'node_modules'), join(folder, 'node_modules'));
  }
  const NpmLock = z.object({ packages: z.record(z.string(), z.unknown()) });
  return pinned ?? parseJsonFile(readFileSync(lock, 'utf8'), lock, NpmLock).packages;
}
