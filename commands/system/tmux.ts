import { type Context, defcom, z } from 'hub';

/** Ids by name. As a target, a name would also match by prefix or as a pattern; an id cannot. */
async function sessions(ctx: Context): Promise<Map<string, string>> {
  const format = '#{session_id} #{session_name}';
  // With no server running this fails, which only means that there are no sessions.
  const { stdout } = await ctx.sh({ reject: false })`tmux -u list-sessions -F ${format}`;
  return new Map(
    [...stdout.matchAll(/^(\S+) (.*)$/gm)].map(([, id = '', name = '']) => [name, id]),
  );
}

async function idOf(name: string, ctx: Context): Promise<string> {
  const id = (await sessions(ctx)).get(name);
  if (!id) throw new Error(`there is no tmux session '${name}'`);
  return id;
}

const session = z
  .string()
  .describe('A tmux session')
  .meta({ choices: async (ctx) => [...(await sessions(ctx)).keys()] });

const common = { icon: '🪟', group: 'tmux', requires: ['tmux'] };

export const switchTo = defcom({
  ...common,
  name: 'tmux switch',
  title: 'Switch tmux session',
  summary: 'Show a session here, in the last used client, or in a new terminal',
  args: { session },
  async run({ session }, ctx) {
    const id = await idOf(session, ctx);
    const attach = ['tmux', 'attach-session', '-t', id];
    if (process.stdin.isTTY && !process.env.TMUX) await ctx.sh({ stdio: 'inherit' })`${attach}`;
    else if ((await ctx.sh`tmux list-clients`).stdout) await ctx.sh`tmux switch-client -t ${id}`;
    else await ctx.launch(attach, { terminal: true });
  },
});

export const kill = defcom({
  ...common,
  name: 'tmux kill',
  title: 'Kill tmux session',
  summary: 'End a session and all that runs in it',
  args: { session },
  async run({ session }, ctx) {
    await ctx.sh`tmux kill-session -t ${await idOf(session, ctx)}`;
  },
});

export const send = defcom({
  ...common,
  name: 'tmux send',
  title: 'Send a line to tmux',
  summary: "Type a line into a session's active pane, and press Enter",
  args: { session, line: z.array(z.string()).min(1).describe('What to type').meta({ rest: true }) },
  async run({ session, line }, ctx) {
    const pane = `${await idOf(session, ctx)}:`;
    // Through a buffer, because tmux would read key names and a final `;` in an argument.
    const buffer = `hub-${process.pid}`;
    await ctx.sh({ input: `${line.join(' ')}\n` })`tmux load-buffer -b ${buffer} -`;
    await ctx.sh`tmux paste-buffer -d -b ${buffer} -t ${pane}`;
  },
});
