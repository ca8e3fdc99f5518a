import { defcom } from 'hub';
import { directoryOf, namedOrFocused, workspaceName } from './_workspace.ts';

export default defcom({
  name: 'open-editor',
  title: 'Open editor',
  summary: "Edit a workspace's initial file, or else its directory",
  aliases: ['open-emacs'],
  icon: '✏️',
  group: 'Workspaces',
  args: { workspace: workspaceName.optional() },
  async run({ workspace: name }, ctx) {
    const workspace = await namedOrFocused(ctx, name);
    const cwd = workspace ? (directoryOf(workspace) ?? '~') : ctx.cwd;
    await ctx.edit(workspace?.initialFile ?? cwd, { cwd });
  },
});
