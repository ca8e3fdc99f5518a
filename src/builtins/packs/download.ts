import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { locate } from '../../catalog/packs/location.ts';
import type { Pack } from '../../catalog/packs/lock.ts';
import { HubError } from '../../system/errors.ts';
import type { Paths } from '../../system/paths.ts';
import { askTool } from '../../system/tool.ts';
import { npm } from './npm.ts';
import { isTarball, type Origin } from './origin.ts';

export interface Download {
  /** Where the pack's files go. It does not exist yet. */
  folder: string;
  scratch: string;
  paths: Paths;
  signal: AbortSignal;
}

/** Inside a git hook, these would point git at the user's own repository. */
const GIT_ENV = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

const Packed = z.object({
  name: z.string(),
  version: z.string(),
  integrity: z.string(),
  filename: z.string(),
});

async function clone(
  { source, ref, path }: Origin,
  pinned: string | undefined,
  to: Download,
): Promise<Pack> {
  const { folder, scratch, paths, signal } = to;
  const git = (cwd: string, failure: string, args: string[]): Promise<string> =>
    askTool('git', args, { cwd, failure, signal, env: GIT_ENV });
  const wanted = pinned ?? ref ?? 'HEAD';
  const absent = `${source} has no '${wanted}'`;
  const url = locate(source, paths);

  const repo = join(scratch, 'repository');
  // Files are then fetched as the checkout needs them. The newest commit needs no history either.
  const sparing = path ? ['--filter=blob:none', ...(wanted === 'HEAD' ? ['--depth=1'] : [])] : [];
  const cloning = ['clone', '--quiet', '--no-checkout', ...sparing, '--', url, repo];
  await git(scratch, `cannot fetch ${source}`, cloning);
  const branch = await git(repo, absent, ['branch', '--remotes', '--list', `origin/${wanted}`]);
  const revision = ref && branch ? `origin/${wanted}` : wanted;
  const commit = (
    await git(repo, absent, ['rev-parse', '--verify', `${revision}^{commit}`])
  ).trim();
  if (path) {
    const noFolder = `${source} has no folder '${path}'`;
    const entry = await git(repo, noFolder, ['ls-tree', '-d', commit, '--', path]);
    if (!entry.startsWith('040000')) throw new HubError('usage', noFolder);
    await git(repo, noFolder, ['sparse-checkout', 'set', '--cone', path]);
  }
  await git(repo, absent, ['checkout', '--quiet', '--detach', commit]);
  rmSync(join(repo, '.git'), { recursive: true });
  renameSync(join(repo, path ?? ''), folder);
  return { kind: 'git', source, ref, path, commit };
}

async function unpack(source: string, spec: string, to: Download): Promise<Pack & { kind: 'npm' }> {
  const options = { cwd: to.scratch, signal: to.signal, failure: `cannot fetch ${spec}` };
  const flags = ['--json', '--ignore-scripts', '--prefer-online', '--pack-destination', to.scratch];
  const report = await npm(['pack', ...flags], [locate(spec, to.paths)], options);
  const { name, version, integrity, filename } = Packed.parse(Object.values(JSON.parse(report))[0]);
  mkdirSync(to.folder);
  const archive = join(to.scratch, filename);
  await askTool(
    'tar',
    ['-xzf', archive, '--strip-components=1', '--no-same-owner', '-C', to.folder],
    options,
  );
  return { kind: 'npm', source, package: name, version, integrity };
}

/** Fetches the newest that a git or npm origin allows, and gives its pin. */
export function downloadNewest(origin: Origin, to: Download): Promise<Pack> {
  return origin.kind === 'git'
    ? clone(origin, undefined, to)
    : unpack(origin.source, origin.source, to);
}

/** Fetches exactly what the lock names. */
export async function downloadPinned(
  pack: Exclude<Pack, { kind: 'folder' }>,
  to: Download,
): Promise<void> {
  if (pack.kind === 'git') {
    await clone(pack, pack.commit, to);
    return;
  }
  const spec = isTarball(pack.source) ? pack.source : `${pack.package}@${pack.version}`;
  const { integrity } = await unpack(pack.source, spec, to);
  if (integrity !== pack.integrity) {
    throw new HubError('failed', `${spec} is not what the lock file pins: its checksum differs`, {
      hint: "If you trust the change, run 'hub pack update'.",
    });
  }
}
