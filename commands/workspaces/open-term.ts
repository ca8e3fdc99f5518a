import { defcom } from 'hub';
import { directoryOf, namedOrFocused, workspaceName } from './_workspace.ts';

export default defcom({
  name: 'open-term',
  title: 'Open Terminal',
  summary: "Open a terminal on a workspace's tmux session",
  icon: '🖥️',
  group: 'Workspaces',
  requires: ['tmux'],
  args: { workspace: workspaceName.optional() },
  async run({ workspace: name }, ctx) {
    const workspace = await namedOrFocused(ctx, name);
    const session = workspace?.session ?? 'main';
    // The directory goes as the cwd, since tmux would expand `#(…)` in a `-c` argument.
    const cwd = workspace && (directoryOf(workspace) ?? '~');
    await ctx.launch(['tmux', 'new-session', '-A', '-s', session], { terminal: true, cwd });
  },
});
