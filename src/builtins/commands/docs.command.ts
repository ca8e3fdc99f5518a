import { resolve } from 'node:path';
import { z } from 'zod';
import { SOURCES } from '../../protocol/command-info.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { writeAtomic } from '../../system/files/atomic-write.ts';
import { expandHome } from '../../system/paths.ts';
import { renderReference } from './reference.ts';

export default defineBuiltin({
  name: 'docs',
  summary: 'Write a Markdown or Org reference of all commands',
  hidden: true,
  flags: {
    format: z
      .enum(['markdown', 'md', 'org'])
      .optional()
      .describe('By default Markdown, or Org for a .org file')
      .meta({ short: 'f' }),
    output: z
      .string()
      .min(1)
      .optional()
      .describe('Write to this file instead of stdout')
      .meta({ short: 'o' }),
    source: z.array(z.enum(SOURCES)).describe('Include only the commands from this source'),
  },
  async run({ format, output, source }, ctx) {
    const all = (await ctx.hub.registry()).commands();
    const text = renderReference(
      all.filter((info) => source.length === 0 || source.includes(info.source)),
      (format ? format === 'org' : output?.endsWith('.org')) ? 'org' : 'markdown',
    );
    if (output === undefined) return text;
    writeAtomic(resolve(ctx.cwd, expandHome(output)), `${text}\n`);
    return undefined;
  },
});
