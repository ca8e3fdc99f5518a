import { defcom, z } from 'hub';

export default defcom({
  name: 'emoji',
  title: 'Emoji',
  summary: 'Find an emoji and copy it',
  icon: '😀',
  group: 'System',
  requires: [['wl-copy', 'xclip', 'xsel', 'pbcopy']],
  record: false,
  args: { query: z.string().default('').describe('What to start the search with') },
  async run({ query }, ctx) {
    const { default: groups } = await import('unicode-emoji-json/data-by-group.json');
    const recent = ctx.store.get<string[]>('recent') ?? [];
    const rows = groups
      .flatMap(({ name: summary, emojis }) =>
        emojis.map(({ emoji, name }) => ({ title: name, icon: emoji, summary })),
      )
      .sort((a, b) => recent.indexOf(b.icon) - recent.indexOf(a.icon));
    const { icon } = await ctx.pick(rows, { message: 'Emoji', query });
    await ctx.clipboard.write(icon);
    ctx.store.set('recent', [...recent.filter((other) => other !== icon), icon].slice(-30));
  },
});
