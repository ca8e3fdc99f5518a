import { type Context, defcom, z } from 'hub';
import { expand } from './_template.ts';

const snippet = z.object({
  text: z.string(),
  summary: z.string().optional(),
  keywords: z.array(z.string()).optional(),
});
const snippets = z.record(z.string(), snippet).default({}).describe('By name');

type Snippets = Context<{ snippets: z.infer<typeof snippets> }>;
type Row = z.infer<typeof snippet> & { title: string };

function rowsOf(ctx: Snippets): Row[] {
  return Object.entries(ctx.config.snippets).map(([title, { text, summary, keywords }]) => ({
    title,
    text,
    summary: summary ?? text.slice(0, 200).replace(/\s+/g, ' ').trim(),
    keywords,
  }));
}

async function choose(ctx: Snippets, name: string | undefined): Promise<Row> {
  const rows = rowsOf(ctx);
  if (rows.length === 0) {
    throw new Error('there are no snippets; add some under [snippets] in config.toml');
  }
  if (name === undefined) return ctx.pick(rows, { message: 'Snippet', preview: (row) => row.text });
  const named = rows.find((row) => row.title === name);
  if (named) return named;
  throw new Error(`there is no snippet '${name}'; try ${rows.map((row) => row.title).join(', ')}`);
}

export default defcom({
  name: 'snippet',
  title: 'Snippets',
  summary: 'Fill in a snippet and copy it; in a shell, print it',
  aliases: ['snippets'],
  icon: '✂️',
  group: 'Clipboard',
  // The result may hold whatever was on the clipboard.
  record: false,
  args: {
    name: z
      .string()
      .optional()
      .describe('Its name under [snippets] in config.toml')
      .meta({ choices: (ctx) => Object.keys(snippets.parse(ctx.config.snippets)) }),
    answers: z.array(z.string()).default([]).describe('Answers to its prompts, in order'),
  },
  flags: {
    copy: z.boolean().optional().meta({ short: 'c', description: 'Copy it instead of printing' }),
  },
  settings: { snippets },
  entries: (ctx) =>
    rowsOf(ctx).map(({ title, summary, keywords }) => ({
      title,
      summary,
      keywords,
      kind: 'Snippet',
      input: { name: title, copy: true },
      actions: [{ title: 'Show', input: { name: title, copy: false } }],
    })),
  async run({ name, answers, copy }, ctx) {
    const text = await expand((await choose(ctx, name)).text, {
      now: new Date(),
      clipboard: () => ctx.clipboard.read(),
      ask: async (question, initial) => answers.shift() ?? ctx.ask(question, { default: initial }),
    });
    if (answers.length > 0) {
      throw new Error('there are more answers than prompts; quote an answer of several words');
    }
    return (copy ?? ctx.front !== 'cli') ? ctx.clipboard.write(text) : text;
  },
});
