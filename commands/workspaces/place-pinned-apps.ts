import { defcom } from 'hub';
import { placePinned } from './_pinned.ts';

export default defcom({
  name: 'place-pinned-apps',
  title: 'Place pinned apps',
  summary: 'Send each pinned app to its workspace',
  icon: '📌',
  group: 'Workspaces',
  on: { wm: 'window-open' },
  record: false,
  async run(_input, ctx) {
    // A window that the user has since moved elsewhere is left there when another opens.
    const event = ctx.trigger?.wm;
    const opened = event?.type === 'window-open' ? event.window : undefined;
    for (const workspace of await ctx.workspace.list()) await placePinned(ctx, workspace, opened);
  },
});
