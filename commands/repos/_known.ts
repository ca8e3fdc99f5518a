import { homedir } from 'node:os';
import { resolve } from 'node:path';
import type { Context, Repo } from 'hub';
import { isCloned } from './_git.ts';

/** Says so when there is none, since an empty answer would look like good news. */
export async function knownRepos(ctx: Context): Promise<Repo[]> {
  const repos = await ctx.workspace.repos();
  if (repos.length === 0) {
    console.error(
      "No repos are known. Set repo_roots in the config, or run 'hub watch-repo PATH'.",
    );
  }
  return repos;
}

/** By `owner/name`, or by `name` alone when only one has it. */
export function findRepo(repos: readonly Repo[], given: string): Repo {
  // A shell's completion of a folder leaves a slash.
  const name = given.replace(/\/$/, '');
  const exact = repos.find((repo) => repo.name === name);
  const [match, ...others] = exact ? [exact] : repos.filter((r) => r.name.endsWith(`/${name}`));
  if (!match) throw new Error(`no known repo is called '${name}'`);
  if (others.length === 0) return match;
  throw new Error(`'${name}' could be ${[match, ...others].map((r) => r.name).join(' or ')}`);
}

/** `owner/name`, from the end of a URL or a path. */
export function nameOf(location: string): string {
  const path = location.replace(/^[a-z+]+:\/\/[^/]*|^[^/]*:/i, '').replace(/\/?\.git\/*$/, '');
  const parts = path.split('/').filter(Boolean).slice(-2);
  if (parts.length === 0 || parts.some((part) => /^\.\.?$|\p{Cc}/u.test(part))) {
    throw new Error(`cannot tell a repo's name from '${location}'`);
  }
  return parts.join('/');
}

export function isPath(text: string): boolean {
  return /^(\/|(~|\.\.?)(\/|$))/.test(text);
}

/** In the launcher and from a key, no shell has expanded `~`. */
export function absolute(path: string, ctx: Context): string {
  return resolve(ctx.cwd, path.replace(/^~(?=\/|$)/, homedir));
}

/** A name leads to one clone, so saving a second under it would lose the first. */
export function assertNameIsFree(repos: readonly Repo[], name: string, directory: string): void {
  const other = repos.find((repo) => repo.name === name && isCloned(repo));
  if (other && other.directory !== directory) {
    throw new Error(
      `${name} already stands for ${other.directory}; give ${directory} a heading of its own in repos.org`,
    );
  }
}
