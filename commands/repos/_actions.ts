import type { Context } from 'hub';
import type { Git } from './_git.ts';
import { readStatus } from './_status.ts';

/** Offers local branches, then those that only a remote has. A new name starts a branch. */
export async function switchBranch(git: Git, ctx: Context): Promise<void> {
  const format = '--format=%(refname)%09%(subject)';
  const refs = await git(
    'for-each-ref',
    '--sort=-committerdate',
    format,
    'refs/heads',
    'refs/remotes',
  );
  const all = [...refs.matchAll(/^(refs\/(?:heads|remotes\/([^/]+))\/(.+?))\t(.*)$/gm)].map(
    ([, ref = '', remote, title = '', summary = '']) => ({ ref, remote, title, summary }),
  );
  const local = all.filter(({ remote }) => !remote);
  const taken = new Set(['HEAD', ...local.map(({ title }) => title)]);
  const branch = await ctx.pick([...local, ...all.filter(({ title }) => !taken.has(title))], {
    message: 'Switch to branch',
    freeText: true,
    preview: ({ ref }) => git('log', '--oneline', '--color', '-20', ref, '--'),
  });
  if (typeof branch === 'string') {
    if (await ctx.confirm(`Create the branch ${branch}?`))
      await git('switch', `--create=${branch}`);
  } else if (branch.remote) await git('switch', '--track', branch.ref);
  else await git('switch', '--', branch.title);
}

const EVERYTHING = { title: 'All changes', summary: '' };
const STAGED = { title: 'What is staged', summary: '' };

/** Nothing is staged until the message is given, so backing out leaves the index as it was. */
export async function stageAndCommit(git: Git, ctx: Context): Promise<void> {
  const { changes } = await readStatus(git);
  if (changes.length === 0) throw new Error('there is nothing to commit');
  if (await git('ls-files', '--unmerged')) throw new Error('there are conflicts to resolve first');
  const files = changes.map(({ path, code }) => ({ title: path, summary: code }));
  const anyStaged = changes.some(({ code }) => /^[^.?]/.test(code));
  const pathOf = ({ title }: { title: string }): string => `:(literal)${title}`;
  const chosen = await ctx.pick([EVERYTHING, ...(anyStaged ? [STAGED] : []), ...files], {
    message: 'Commit',
    multiple: true,
    async preview(row) {
      if (row === EVERYTHING) return git('-c', 'color.status=always', 'status', '--short');
      if (row.summary === '??') return 'Not tracked yet';
      if (row === STAGED) return git('diff', '--color', '--cached');
      const staged = await git('diff', '--color', '--cached', '--', pathOf(row));
      return `${staged}\n${await git('diff', '--color', '--', pathOf(row))}`.trim();
    },
  });
  const message = await ctx.ask('Commit message', {
    validate: (text) => (text.trim() ? undefined : 'A commit needs a message'),
  });
  const picked = chosen.filter((row) => files.includes(row));
  // A deletion that is staged already has no file left for `add` to find.
  const unstaged = picked.filter(({ summary }) => !summary.endsWith('.')).map(pathOf);
  if (chosen.includes(EVERYTHING)) await git('add', '--all');
  else if (unstaged.length > 0) await git('add', '--', ...unstaged);
  const only = picked.length === chosen.length ? picked.map(pathOf) : [];
  await git('commit', `--message=${message}`, '--', ...only);
}
