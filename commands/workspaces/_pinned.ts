import type { Context, Window, Workspace } from 'hub';

/** Moves a workspace's pinned apps to it, or just `only`. A hidden window stays hidden. */
export async function placePinned(
  ctx: Context,
  workspace: Workspace,
  only?: Window,
): Promise<void> {
  for (const app of workspace.pinnedApps) {
    for (const window of await ctx.wm.windows({ class: app })) {
      if (window.workspace === undefined || (only && only.id !== window.id)) continue;
      await ctx.wm.move(window, workspace.name);
    }
  }
}
