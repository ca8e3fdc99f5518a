import { type Context, defcom, z } from 'hub';
import { expand } from './_template.ts';

const snippets = z
  .record(z.string(), z.string())
  .default({})
  .describe('Text by name, with {date}, {time}, {clipboard} and {prompt:Question} filled in');

type Snippets = Context<{ snippets: Record<string, string> }>;

function rowsOf(ctx: Snippets): { title: string; summary: string }[] {
  return Object.entries(ctx.config.snippets).map(([title, text]) => ({
    title,
    summary: text.slice(0, 200).replace(/\s+/g, ' ').trim(),
  }));
}

async function templateOf(ctx: Snippets, name: string | undefined): Promise<string> {
  const templates = new Map(Object.entries(ctx.config.snippets));
  if (templates.size === 0) {
    throw new Error('there are no snippets; add some under [snippets] in config.toml');
  }
  const preview = ({ title }: { title: string }): string => templates.get(title) ?? '';
  const chosen = name ?? (await ctx.pick(rowsOf(ctx), { message: 'Snippet', preview })).title;
  const template = templates.get(chosen);
  if (template !== undefined) return template;
  throw new Error(`there is no snippet '${chosen}'; there are ${[...templates.keys()].join(', ')}`);
}

export default defcom({
  name: 'snippet',
  title: 'Snippets',
  summary: 'Fill in a snippet and copy it; in a shell, print it',
  icon: '✂️',
  group: 'Clipboard',
  // The result may hold whatever was on the clipboard.
  record: false,
  args: {
    name: z
      .string()
      .optional()
      .meta({ choices: (ctx) => Object.keys(snippets.parse(ctx.config.snippets)) }),
    answers: z.array(z.string()).default([]).describe('Answers to its prompts, in order'),
  },
  flags: {
    copy: z.boolean().optional().meta({ short: 'c', description: 'Copy it instead of printing' }),
  },
  settings: { snippets },
  entries: (ctx) =>
    rowsOf(ctx).map((row) => ({
      ...row,
      kind: 'Snippet',
      input: { name: row.title, copy: true },
      actions: [{ title: 'Show', input: { name: row.title, copy: false } }],
    })),
  async run({ name, answers, copy }, ctx) {
    const text = await expand(await templateOf(ctx, name), {
      now: new Date(),
      clipboard: () => ctx.clipboard.read(),
      ask: async (question, initial) => answers.shift() ?? ctx.ask(question, { default: initial }),
    });
    return (copy ?? ctx.front !== 'cli') ? ctx.clipboard.write(text) : text;
  },
});
