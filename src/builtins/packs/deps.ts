import { existsSync, lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { parseJsonFile } from '../../catalog/json-file.ts';
import { linkEditorTypes } from '../../config/editor-types.ts';
import { HubError } from '../../system/errors.ts';
import { readTextFile } from '../../system/files/text-file.ts';
import { didYouMean } from '../../system/nearest.ts';
import { expandHome, type Paths } from '../../system/paths.ts';
import { npm } from './npm.ts';

const Manifest = z.object({
  version: z.string().optional(),
  dependencies: z.record(z.string(), z.string()).default({}),
});

export interface Dependency {
  name: string;
  /** As package.json in the config folder has it. */
  wanted: string;
  /** The version on this machine. */
  installed: string | null;
}

function readManifest(folder: string): z.output<typeof Manifest> {
  const file = join(folder, 'package.json');
  return parseJsonFile(readTextFile(file) ?? '{}', file, Manifest);
}

export function listDependencies({ config }: Paths): Dependency[] {
  return Object.entries(readManifest(config).dependencies).map(([name, wanted]) => ({
    name,
    wanted,
    installed: readManifest(join(config, 'node_modules', name)).version ?? null,
  }));
}

/** A spec for an npm that runs in another folder than the user does. */
function absoluteSpec(spec: string, cwd: string): string {
  const path = resolve(cwd, expandHome(spec.replace(/^file:/, '')));
  return /^(?:[.~/]|file:)|\.(?:tgz|tar\.gz)$/.test(spec) && existsSync(path) ? path : spec;
}

/** npm prunes what package.json does not name, and so the link by which editors find 'hub'. */
async function npmInConfig(
  command: string[],
  operands: string[],
  paths: Paths,
  options: { signal: AbortSignal; failure: string },
): Promise<void> {
  const link = lstatSync(join(paths.config, 'node_modules/hub'), { throwIfNoEntry: false });
  try {
    await npm(command, operands, { ...options, cwd: paths.config });
  } finally {
    if (link?.isSymbolicLink()) linkEditorTypes(paths);
  }
}

/** Installs `specs` in the config folder, and all else that its package.json names. */
export async function installDependencies(
  specs: string[],
  { paths, cwd, signal }: { paths: Paths; cwd: string; signal: AbortSignal },
): Promise<void> {
  if (specs.some((spec) => /^(?:defcom-)?hub(?:@|$)/.test(spec))) {
    throw new HubError('usage', "'hub' is importable already, and always means this installation");
  }
  const manifest = join(paths.config, 'package.json');
  const isNew = !existsSync(manifest);
  mkdirSync(paths.config, { recursive: true });
  if (isNew) writeFileSync(manifest, '{\n  "private": true,\n  "type": "module"\n}\n');
  try {
    const failure = `cannot install ${specs.join(', ') || 'the libraries'}`;
    const operands = specs.map((spec) => absoluteSpec(spec, cwd));
    await npmInConfig(['install', '--save-prod', '--save-exact'], operands, paths, {
      signal,
      failure,
    });
  } catch (error) {
    if (isNew) rmSync(manifest);
    throw error;
  }
  // The config folder is often a git repository.
  const installed = join(paths.config, 'node_modules');
  if (existsSync(installed)) writeFileSync(join(installed, '.gitignore'), '*\n');
}

export async function removeDependencies(
  names: string[],
  paths: Paths,
  signal: AbortSignal,
): Promise<void> {
  const known = listDependencies(paths).map(({ name }) => name);
  const stray = names.find((name) => !known.includes(name));
  if (stray !== undefined) {
    throw new HubError('usage', `'${stray}' was not added`, {
      hint: didYouMean(stray, known) ?? "Run 'hub deps list' to see what was.",
    });
  }
  const failure = `cannot remove ${names.join(', ')}`;
  await npmInConfig(['uninstall'], names, paths, { signal, failure });
}
