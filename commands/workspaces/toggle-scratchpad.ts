import { defcom } from 'hub';
import { workspaceName } from './_workspace.ts';

export default defcom({
  name: 'toggle-scratchpad',
  title: 'Toggle Scratchpad',
  summary: "Bring a workspace's window here, or hide it; start it if need be",
  icon: '📝',
  group: 'Workspaces',
  args: { name: workspaceName },
  async run({ name }, ctx) {
    const scratchpad = await ctx.workspace.get(name);
    const open = await ctx.wm.windows({ class: scratchpad.class });
    const focused = open.find((window) => window.focused);
    if (focused) return ctx.wm.hide(focused);

    // The one that was hidden comes back, even when its program has other windows.
    const hidden = open.find((window) => window.workspace === undefined);
    const window = hidden ?? open[0] ?? (await ctx.workspace.start(scratchpad));
    // Without one, an earlier press is still starting it.
    if (!window) return;
    if (!hidden) await ctx.wm.move(window);
    await ctx.wm.focus(window);
  },
});
