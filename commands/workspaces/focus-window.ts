import { type Context, defcom, type Entry, type Window, z } from 'hub';

type Row = { title: string; summary: string; keywords: string[]; window: Window };

function row(window: Window): Row {
  const summary = [window.class, window.workspace ?? 'hidden'].filter(Boolean).join(' · ');
  return { title: window.title || window.class, summary, keywords: [window.class], window };
}

async function choose(ctx: Context): Promise<Window> {
  const rows = async (): Promise<Row[]> => (await ctx.wm.windows()).map(row);
  return (await ctx.pick(rows, 'Window')).window;
}

async function find(ctx: Context, wanted: string): Promise<Window> {
  const windows = await ctx.wm.windows();
  const found =
    windows.find(({ id }) => id === wanted) ??
    (await ctx.wm.windows({ class: wanted }))[0] ??
    windows.find(({ title }) => title.toLowerCase().includes(wanted.toLowerCase()));
  if (!found) throw new Error(`no open window matches '${wanted}'`);
  return found;
}

export default defcom({
  name: 'focus-window',
  title: 'Switch window',
  summary: 'Go to an open window',
  icon: '🪟',
  group: 'Workspaces',
  record: false,
  args: { window: z.string().optional().describe('Its id, its class or part of its title') },
  flags: { action: z.enum(['focus', 'bring', 'hide', 'close']).default('focus') },

  async entries(ctx) {
    if (!(await ctx.wm.name())) return [];
    return (await ctx.wm.windows()).map(row).map(
      ({ window, ...shown }): Entry => ({
        ...shown,
        id: window.id,
        icon: '🪟',
        kind: 'Window',
        input: { window: window.id },
        actions: [
          { title: 'Bring here', input: { window: window.id, action: 'bring' } },
          { title: 'Hide window', input: { window: window.id, action: 'hide' } },
          { title: 'Close window', input: { window: window.id, action: 'close' } },
        ],
      }),
    );
  },

  async run({ window: wanted, action }, ctx) {
    const window = await (wanted === undefined ? choose(ctx) : find(ctx, wanted));
    if (action === 'bring') await ctx.wm.move(window);
    await ctx.wm[action === 'bring' ? 'focus' : action](window);
  },
});
