import { type Context, defcom, type Window } from 'hub';
import { workspaceName } from './_workspace.ts';

async function bring(window: Window, ctx: Context): Promise<void> {
  if (window.workspace !== undefined) await ctx.wm.move(window);
  await ctx.wm.focus(window);
}

/** Whether there was a window to hide or bring. */
async function toggle(windowClass: string, ctx: Context): Promise<boolean> {
  const open = await ctx.wm.windows({ class: windowClass });
  // The one that was hidden comes back, even when its program has other windows.
  const window =
    open.find(({ focused }) => focused) ??
    open.find(({ workspace }) => workspace === undefined) ??
    open[0];
  if (window) await (window.focused ? ctx.wm.hide(window) : bring(window, ctx));
  return window !== undefined;
}

export default defcom({
  name: 'toggle-scratchpad',
  title: 'Toggle scratchpad',
  summary: "Bring a workspace's window here, or hide it; start it if need be",
  icon: '📝',
  group: 'Workspaces',
  args: { name: workspaceName },
  async run({ name }, ctx) {
    const scratchpad = await ctx.workspace.get(name);
    if (await ctx.wm.inTurn(() => toggle(scratchpad.class, ctx))) return;
    const started = await ctx.workspace.start(scratchpad);
    // Without one, an earlier press is still starting it.
    if (started) await ctx.wm.inTurn(() => bring(started, ctx));
  },
});
