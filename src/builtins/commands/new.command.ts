import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { linkEditorTypes } from '../../config/editor-types.ts';
import { RESERVED } from '../../protocol/command-info.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';

const template = (name: string): string => `import { defcom, z } from 'hub';

export default defcom({
  name: '${name}',
  summary: 'Say what it does, in one line',
  args: { who: z.string().default('world').describe('Whom to greet') },
  flags: { loud: z.boolean().default(false).describe('Shout').meta({ short: 'l' }) },
  run: async ({ who, loud }) => (loud ? \`HELLO, \${who}!\` : \`Hello, \${who}\`),
});
`;

const word = z
  .string()
  .regex(
    /^[\p{L}\d][\p{L}\d_.:-]*( [\p{L}\d][\p{L}\d_.:-]*)*$/u,
    'expected letters, digits and dashes',
  );

export default defineBuiltin({
  name: 'new',
  title: 'New command',
  summary: 'Write a new command file from a template',
  icon: '✨',
  args: {
    name: z.array(word).min(1).describe('The name of the command; several words make a subcommand'),
  },
  flags: { edit: z.boolean().optional().describe('Open it in your editor').meta({ short: 'e' }) },
  async run({ name: words, edit }, ctx) {
    const { paths, registry } = ctx.hub;
    const name = words.join(' ');
    const [first = ''] = name.split(' ');
    if (RESERVED.includes(first)) throw new HubError('usage', `hub reserves the name '${first}'`);
    const file = join(paths.commands, `${name.replaceAll(' ', '-')}.ts`);
    const rival = (await registry()).find(name);
    const taken = rival?.source === 'user' ? rival.file : existsSync(file) && file;
    if (taken)
      throw new HubError('failed', `${taken} exists already`, { hint: `Try 'hub edit ${name}'.` });

    linkEditorTypes(paths);
    writeFileSync(file, template(name), { flag: 'wx' });
    if (edit ?? ctx.front !== 'cli') await ctx.edit(file);
    return file;
  },
});
