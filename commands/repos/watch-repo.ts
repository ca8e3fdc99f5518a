import { realpathSync } from 'node:fs';
import { type Context, defcom, z } from 'hub';
import { isCloned } from './_git.ts';
import { absolute, assertNameIsFree, findRepo, isPath, nameOf } from './_known.ts';

function repoArg(watching: boolean): z.ZodString {
  const choices = async (ctx: Context): Promise<string[]> =>
    (await ctx.workspace.repos()).filter((r) => r.watching === watching).map((r) => r.name);
  return z.string().describe("owner/name, or a path such as '.'").meta({ choices });
}

/** A repo that hub does not know yet can be named by its path, or as `owner/name` to watch. */
async function save(given: string, watching: boolean, ctx: Context): Promise<string> {
  const repos = await ctx.workspace.repos();
  if (!isPath(given)) {
    const isNew = watching && /^[^/\s]+\/[^/\s]+$/.test(given) && nameOf(given) === given;
    const name = isNew ? given : findRepo(repos, given).name;
    return (await ctx.workspace.saveRepo(name, { watching })).name;
  }
  const { stdout: directory } =
    await ctx.sh`git -C ${absolute(given, ctx)} rev-parse --show-toplevel`;
  const known = repos.find((repo) => isCloned(repo) && realpathSync(repo.directory) === directory);
  if (known) return (await ctx.workspace.saveRepo(known.name, { watching })).name;
  if (!watching) throw new Error(`no known repo is in ${directory}`);
  const name = nameOf(directory);
  assertNameIsFree(repos, name, directory);
  return (await ctx.workspace.saveRepo(name, { watching, directory })).name;
}

export const watch = defcom({
  name: 'watch-repo',
  title: 'Watch repo',
  summary: 'Be reminded when a repo is dirty',
  icon: '👀',
  group: 'Repos',
  requires: ['git'],
  args: { repo: repoArg(false) },
  run: async ({ repo }, ctx) => `Watching ${await save(repo, true, ctx)}`,
});

export const unwatch = defcom({
  name: 'unwatch-repo',
  title: 'Unwatch repo',
  summary: 'Stop the reminders about a repo',
  icon: '🙈',
  group: 'Repos',
  requires: ['git'],
  args: { repo: repoArg(true) },
  run: async ({ repo }, ctx) => `No longer watching ${await save(repo, false, ctx)}`,
});
