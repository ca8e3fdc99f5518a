import { existsSync } from 'node:fs';
import { basename, join, normalize, relative, resolve } from 'node:path';
import { locate } from '../../catalog/packs/location.ts';
import { InnerPath } from '../../catalog/packs/lock.ts';
import { HubError } from '../../system/errors.ts';
import { kindOf } from '../../system/files/kind.ts';
import { abbreviateHome, expandHome, type Paths } from '../../system/paths.ts';

/** Where a pack comes from, spelt so that it holds on another machine. */
export interface Origin {
  kind: 'folder' | 'git' | 'npm';
  source: string;
  /** The branch, tag or commit to follow. */
  ref?: string | undefined;
  /** The one folder to take from a repository. */
  path?: string | undefined;
}

const TARBALL = /\.(?:tgz|tar\.gz)$/;
const GIT_URL = /^(?:git\+)?(?:https?|ssh|git|file):\/\/|^\w[\w.-]*@[\w.-]+:/;
const SHORTHAND = /^(github|gitlab):([\w.-]+\/[\w./-]+)$/;
const PACKAGE = /^(?:@\w[\w.-]*\/)?\w[\w.-]*(?:@[^:/]+)?$/;

function portable(path: string, paths: Paths): string {
  const inside = path.startsWith(`${paths.config}/`);
  return inside ? `./${relative(paths.config, path)}` : abbreviateHome(path);
}

export function isTarball(source: string): boolean {
  return TARBALL.test(source);
}

/** Reads what the user typed after `hub pack add`. */
export function parseOrigin(typed: string, cwd: string, paths: Paths): Origin {
  if (/^[\w+]+:\/\/[^/@]*:[^/@]*@/.test(typed)) {
    throw new HubError('usage', 'that URL holds a password, which would end up in the lock file', {
      hint: 'Use an SSH URL, or a git credential helper.',
    });
  }
  const whole = resolve(cwd, expandHome(typed));
  const [location = '', ref] = existsSync(whole) ? [typed] : typed.split(/#(.+)/);
  const path = resolve(cwd, expandHome(location));
  const found = location ? kindOf(path) : undefined;
  if (ref?.startsWith('-')) throw new HubError('usage', `'${ref}' is not a branch, tag or commit`);

  if (found === 'folder') {
    const isBare = ['HEAD', 'objects', 'refs'].every((name) => existsSync(join(path, name)));
    return { kind: isBare || ref ? 'git' : 'folder', source: portable(path, paths), ref };
  }
  if (isTarball(location) && (found || /^https?:/.test(location))) {
    return { kind: 'npm', source: found ? portable(path, paths) : location };
  }
  if (GIT_URL.test(location)) return { kind: 'git', source: location.replace(/^git\+/, ''), ref };
  const [, host, repo] = SHORTHAND.exec(location) ?? [];
  if (host) return { kind: 'git', source: `https://${host}.com/${repo}`, ref };
  if (typed.startsWith('npm:file:') || typed.startsWith('file:')) {
    return parseOrigin(typed.replace(/^(?:npm:)?file:/, ''), cwd, paths);
  }
  const spec = typed.replace(/^npm:/, '');
  if (!found && !isTarball(spec) && PACKAGE.test(spec)) return { kind: 'npm', source: spec };
  throw new HubError('usage', `'${typed}' is not a folder, a git URL or an npm package`, {
    hint: 'Write ./folder, https://host/repo.git, github:owner/repo, package@version or file.tgz.',
  });
}

/** Narrows an origin to the folder that `--path` names. */
export function narrowOrigin(origin: Origin, typed: string, paths: Paths): Origin {
  const path = normalize(typed).replace(/\/+$/, '');
  if (path === '.') return origin;
  if (origin.kind === 'npm') throw new HubError('usage', '--path is for a repository or a folder');
  if (!InnerPath.safeParse(path).success) {
    throw new HubError('usage', `--path must name a folder inside ${origin.source}`);
  }
  if (origin.kind === 'git') return { ...origin, path };
  const folder = join(locate(origin.source, paths), path);
  if (kindOf(folder) === 'folder') return { ...origin, source: portable(folder, paths) };
  throw new HubError('usage', `${origin.source} has no folder '${path}'`);
}

/** What a pack is called unless `--name` says otherwise. */
export function defaultName(sourceOrPackage: string): string {
  const last = basename(sourceOrPackage.replace(/\/?\.git\/?$/, '')).replace(/^.*:/, '');
  return last.replaceAll(/[^\p{L}\p{N}._-]+/gu, '-').replace(/^[._-]+/, '');
}
