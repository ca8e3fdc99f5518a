import { type Context, defcom, type Entry } from 'hub';
import { placePinned } from './_pinned.ts';
import { workspaceName } from './_workspace.ts';

async function openNames(ctx: Context): Promise<string[]> {
  return (await ctx.wm.name()) ? (await ctx.wm.workspaces()).map(({ name }) => name) : [];
}

export default defcom({
  name: 'open-workspace',
  title: 'Open Workspace',
  summary: 'Go to a workspace, and gather its pinned apps',
  icon: '🗂️',
  group: 'Workspaces',
  args: { workspace: workspaceName },

  async entries(ctx) {
    const known = await ctx.workspace.list();
    const directories = new Map(known.map(({ name, directory }) => [name, directory]));
    const names = new Set([...directories.keys(), ...(await openNames(ctx))]);
    return [...names].map(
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
    const isOpen = (await ctx.wm.workspaces()).some((open) => open.name === name);
    const workspace = isOpen
      ? (await ctx.workspace.list()).find((known) => known.name === name)
      : await ctx.workspace.get(name);
    await ctx.wm.focusWorkspace(workspace?.name ?? name);
    if (workspace) await placePinned(ctx, workspace);
  },
});
