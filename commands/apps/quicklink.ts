import { defcom, type Entry, z } from 'hub';

const Link = z.object({
  url: z.string(),
  title: z.string().optional(),
  icon: z.string().optional(),
  alias: z.string().optional(),
});
type Link = z.infer<typeof Link>;

const PLACEHOLDER = '{query}';

function row(name: string, link: Link): Entry {
  const keywords = link.alias ? [name, link.alias] : [name];
  const { title = name, url: summary, icon = '🔗' } = link;
  return { id: name, title, summary, icon, keywords, kind: 'Quicklink', input: { name } };
}

/** In a URL the query is encoded. In a path, such as `~/notes/{query}.org`, it stays as typed. */
function fill(url: string, query: string): string {
  return url.replaceAll(PLACEHOLDER, () => (/^[~/]/.test(url) ? query : encodeURIComponent(query)));
}

export default defcom({
  name: 'quicklink',
  summary: 'Open a link from the config, or search with it',
  icon: '🔗',
  args: {
    name: z
      .string()
      .describe('A name under [quicklinks]')
      .meta({ choices: (ctx) => Object.keys(ctx.config.quicklinks ?? {}) }),
    query: z.array(z.string()).default([]).describe('What replaces {query}'),
  },
  settings: { quicklinks: z.record(z.string(), Link).default({}) },

  entries: (ctx) => Object.entries(ctx.config.quicklinks).map(([name, link]) => row(name, link)),

  /** `gh some words` searches that link at once. Every other search link waits below the matches. */
  suggest(typed, ctx) {
    const [, word = '', rest] = /^(\S+)(?:\s+(.+))?$/s.exec(typed.trim()) ?? [];
    if (!word) return [];
    return Object.entries(ctx.config.quicklinks)
      .filter(([, link]) => link.url.includes(PLACEHOLDER))
      .map(([name, link]) => {
        const named = [name, link.alias].some((key) => key?.toLowerCase() === word.toLowerCase());
        const query = named && rest ? rest : typed.trim();
        return {
          ...row(name, link),
          id: `${name}?`,
          title: `Search ${link.title ?? name} for “${query}”`,
          input: { name, query: [query] },
          fallback: !(named && rest),
        };
      });
  },

  async run({ name, query }, ctx) {
    const links = Object.entries(ctx.config.quicklinks);
    const [, link] =
      links.find(([key]) => key === name) ?? links.find(([, l]) => l.alias === name) ?? [];
    if (!link) throw new Error(`the config has no quicklink '${name}'; add it under [quicklinks]`);
    const asks = link.url.includes(PLACEHOLDER) && query.length === 0;
    const text = asks ? await ctx.ask(`Search ${link.title ?? name}`) : query.join(' ');
    await ctx.open(fill(link.url, text));
  },
});
