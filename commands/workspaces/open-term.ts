import { homedir } from 'node:os';
import { defcom } from 'hub';
import { directoryOf, namedOrFocused, workspaceName } from './_workspace.ts';

export default defcom({
  name: 'open-term',
  title: 'Open terminal',
  summary: "Open a terminal on a workspace's tmux session",
  icon: '🖥️',
  group: 'Workspaces',
  requires: ['tmux'],
  args: { workspace: workspaceName.optional() },
  async run({ workspace: name }, ctx) {
    const workspace = await namedOrFocused(ctx, name);
    const session = workspace?.session ?? 'main';
    const cwd = workspace ? (directoryOf(workspace) ?? homedir()) : ctx.cwd;
    // Some terminals start at home whatever their cwd, hence `-c`. But there tmux would run `#(…)`
    // and end the command at a `;`, so such a directory goes as the cwd alone.
    const start = /[#;]/.test(cwd) ? [] : ['-c', cwd];
    const argv = ['tmux', 'new-session', '-A', '-s', session, ...start];
    await ctx.launch(argv, { terminal: true, cwd });
  },
});
