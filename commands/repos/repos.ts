import { defcom, type Repo } from 'hub';
import { stageAndCommit, switchBranch } from './_actions.ts';
import { type Git, gitIn, isCloned } from './_git.ts';
import { knownRepos } from './_known.ts';

async function overview(git: Git): Promise<string> {
  const parts = await Promise.all([
    git('-c', 'color.status=always', 'status', '--short', '--branch'),
    git('stash', 'list', '-3'),
    git('log', '--oneline', '--color', '-10', '--ignore-missing', 'HEAD', '--'),
  ]);
  return parts.filter(Boolean).join('\n\n');
}

export default defcom({
  name: 'repos',
  title: 'Repos',
  summary: 'Pick a repo: open it, switch branch, commit or stash',
  icon: '📚',
  group: 'Repos',
  keywords: ['git', 'project'],
  requires: ['git'],
  async run(_, ctx) {
    const rows = (await knownRepos(ctx)).map((repo) => ({
      ...repo,
      title: repo.name,
      summary: !isCloned(repo) ? 'not cloned' : repo.watching ? 'watched' : '',
    }));
    const git = (repo: Repo): Git => gitIn(repo, ctx);
    const open =
      (command: string) =>
      (repo: Repo): Promise<unknown> =>
        ctx.run(command, { workspace: repo.name });
    const repo = await ctx.pick(rows, {
      message: 'Repo',
      preview: (row) => overview(git(row)),
      actions: [
        { title: 'Open a terminal', key: 'Ctrl+T', close: true, run: open('open-term') },
        { title: 'Open the editor', key: 'Ctrl+O', close: true, run: open('open-editor') },
        { title: 'Switch branch', key: 'Ctrl+R', run: (row) => switchBranch(git(row), ctx) },
        { title: 'Stage and commit', key: 'Ctrl+G', run: (row) => stageAndCommit(git(row), ctx) },
        {
          title: 'Stash',
          key: 'Ctrl+S',
          run: (row) => git(row)('stash', 'push', '--include-untracked'),
        },
        { title: 'Pop the stash', run: (row) => git(row)('stash', 'pop') },
      ],
    });
    return open((await ctx.wm.name()) ? 'open-workspace' : 'open-term')(repo);
  },
});
