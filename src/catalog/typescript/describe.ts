import { z } from 'zod';
import type { Command } from '../../api/command.ts';
import {
  type CommandInfo,
  type FieldInfo,
  RESERVED,
  type Source,
} from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';
import { didYouMean } from '../../system/nearest.ts';
import { infoOf } from './info.ts';
import { inputSchemaOf } from './input-schema.ts';

const name = z
  .string()
  .max(200)
  .regex(/^[^\s\p{Cc}-][^\s\p{Cc}]*( [^\s\p{Cc}-][^\s\p{Cc}]*)*$/u, {
    error: 'expected words separated by single spaces, none starting with "-"',
  })
  .refine((text) => !RESERVED.includes(text.split(' ')[0] ?? ''), {
    error: `hub reserves ${RESERVED.join(', ')}`,
  });
const words = z.array(z.string());
const method = z.custom((value) => typeof value === 'function', { error: 'expected a function' });
const shape = z.record(
  z.string(),
  z.custom((value) => typeof value === 'object' && value !== null && '_zod' in value, {
    error: 'expected a zod schema, such as z.string()',
  }),
  { error: 'expected a plain object of zod schemas' },
);
const trigger = z.record(z.string(), z.unknown());

const optionalFields = z.object({
  title: z.string(),
  description: z.string(),
  icon: z.string(),
  group: z.string(),
  keywords: words,
  aliases: z.array(name),
  hidden: z.boolean(),
  args: shape,
  flags: shape,
  settings: shape,
  needs: words,
  requires: z.array(z.union([z.string(), words.min(1)])),
  platforms: z.array(z.enum(['linux', 'darwin', 'macos', 'freebsd', 'openbsd', 'win32'])),
  feature: z.string(),
  confirm: z.union([z.boolean(), z.string()]),
  timeout: z.number().positive().max(2e9),
  terminal: z.boolean(),
  key: z.string(),
  tray: z.boolean(),
  on: z.union([trigger, z.array(trigger)]),
  expose: z.boolean(),
  record: z.boolean(),
  entries: method,
  suggest: method,
});
const definition = optionalFields.partial().extend({ name, summary: z.string(), run: method });

function shapeMistake(command: Command): string | undefined {
  const known = Object.keys(definition.shape);
  const stray = Object.keys(command).find((key) => !known.includes(key));
  if (stray) return `unknown field '${stray}'. ${didYouMean(stray, known) ?? ''}`.trim();
  const issue = definition.safeParse(command).error?.issues[0];
  return issue && `${issue.path.join('.')}: ${issue.message.replace('Invalid input: ', '')}`;
}

function fieldMistake(field: FieldInfo, fields: FieldInfo[]): string | undefined {
  const earlier = fields.slice(0, fields.indexOf(field));
  const lastArg = fields.findLast(({ kind }) => kind === 'arg');
  if (earlier.some((other) => other.name === field.name)) return 'is defined twice';
  if (field.kind === 'arg' && field.list && field !== lastArg) {
    return 'is an array, which only the last arg may be';
  }
  if (field.rest && !(field.list && field === lastArg))
    return 'has `rest`, which only a last arg that is an array may have';
  if (field.short === undefined) return undefined;
  if (!/^[^\s=-]$/u.test(field.short)) return `has short '${field.short}', which is not one letter`;
  const rival = earlier.find(({ short }) => short === field.short);
  return rival && `shares -${field.short} with '${rival.key}'`;
}

/** Checks a definition, as JavaScript files have no types to do so, and turns it into data. */
export function describeCommand(command: Command, file: string, source: Source): CommandInfo {
  const refuse = (why: string): HubError =>
    new HubError('file', `${command.name ? `command '${command.name}'` : 'a command'}: ${why}`);
  const mistake = shapeMistake(command);
  if (mistake) throw refuse(mistake);

  const info = infoOf(command, file, source);
  for (const field of info.fields) {
    const why = fieldMistake(field, info.fields);
    if (why) throw refuse(`'${field.key}' ${why}`);
  }
  if (command.expose) info.inputSchema = inputSchemaOf(command, info.fields);
  // Exactly what the index will give back.
  return JSON.parse(JSON.stringify(info)) as CommandInfo;
}
