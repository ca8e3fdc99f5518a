import { existsSync } from 'node:fs';
import { type Context, type Workspace, z } from 'hub';

/** An argument that names a workspace, and offers them all. */
export const workspaceName = z.string().meta({
  description: 'A heading of workspaces.org, or a repo',
  choices: async (ctx) =>
    (await ctx.workspace.list()).map(({ name, directory }) => ({
      value: name,
      summary: directory,
    })),
});

/** The named workspace, or else the focused one. */
export function namedOrFocused(ctx: Context, name?: string): Promise<Workspace | undefined> {
  return name === undefined ? ctx.workspace.current() : ctx.workspace.get(name);
}

export function directoryOf({ name, directory }: Workspace): string | undefined {
  if (!directory || existsSync(`${directory}/`)) return directory;
  throw new Error(`${directory}, the directory of the workspace '${name}', does not exist`);
}
