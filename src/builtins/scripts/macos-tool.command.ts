import { dirname, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';

/** Those that only say how a window behaves are accepted, and have no effect. */
const OPEN_OPTION = /^(?:[aetRugjnFW]|reveal|url|background|hide|new|fresh|wait-apps)$/;

async function open(args: string[], ctx: BuiltinContext): Promise<void> {
  const options = { a: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args, options, strict: false });
  const unknown = Object.keys(values).find((name) => !OPEN_OPTION.test(name));
  if (unknown) throw new HubError('usage', `open: the option '${unknown}' works on macOS only`);
  if (typeof values.a === 'string') {
    await ctx.run('open-app', {
      id: values.a.replace(/^.*\/|\.app\/?$/g, ''),
      targets: positionals,
    });
    return;
  }
  if (positionals.length === 0) throw new HubError('usage', 'open: name a file or a URL');
  for (const target of positionals) {
    if (values.e || values.t) await ctx.edit(target);
    else await ctx.open(values.R || values.reveal ? dirname(resolve(ctx.cwd, target)) : target);
  }
}

export default defineBuiltin({
  name: 'macos-tool',
  summary: "Stand in for macOS's pbcopy, pbpaste or open, for a Raycast script",
  hidden: true,
  args: {
    tool: z.enum(['pbcopy', 'pbpaste', 'open']).describe('The macOS program to imitate'),
    args: z.array(z.string()).meta({ rest: true, description: "The tool's own arguments" }),
  },
  async run({ tool, args }, ctx) {
    if (tool === 'open') await open(args, ctx);
    else if (tool === 'pbpaste') ctx.hub.print('stdout', await ctx.clipboard.read());
    else if (ctx.front === 'cli') await ctx.clipboard.write(await text(process.stdin));
    else throw new HubError('usage', 'pbcopy reads its standard input, so it needs a shell');
  },
});
