import { defcom, type Entry } from 'hub';
import { placePinned } from './_pinned.ts';
import { workspaceName } from './_workspace.ts';

export default defcom({
  name: 'open-workspace',
  title: 'Open workspace',
  summary: 'Go to a workspace, and gather its pinned apps',
  icon: '🗂️',
  group: 'Workspaces',
  args: { workspace: workspaceName },

  async entries(ctx) {
    const known = await ctx.workspace.list();
    const directories = new Map(known.map(({ name, directory }) => [name, directory]));
    const open = (await ctx.wm.name()) ? await ctx.wm.workspaces() : [];
    const others = open.filter(({ name }) => !directories.has(name.replace(/^\d+: */, '')));
    return [...new Set([...known, ...others].map(({ name }) => name))].map(
      (name): Entry => ({
        title: name,
        summary: directories.get(name),
        icon: '🗂️',
        kind: 'Workspace',
        input: { workspace: name },
      }),
    );
  },

  async run({ workspace: name }, ctx) {
    const workspace = await ctx.workspace.get(name);
    await ctx.wm.focusWorkspace(workspace.name);
    await placePinned(ctx, workspace);
  },
});
