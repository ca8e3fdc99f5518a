import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import type { ConfigFaults } from '../../cli/call.ts';
import { isTerminal } from '../../cli/print.ts';
import { claimsOf, claimsOn, suggestKey, unreadKeys } from '../../config/audit.ts';
import { formatKey, parseKey } from '../../config/key.ts';
import { save, TARGET_FLAGS, targetOf } from '../../config/save.ts';
import { ruleAt } from '../../config/schema.ts';
import { loadTheme } from '../../config/theme/themes.ts';
import { formatTomlValue } from '../../config/toml/toml.ts';
import { startsWith } from '../../config/tree.ts';
import { fixedKeys } from '../../config/variables.ts';
import { formatProblem } from '../../protocol/command-info.ts';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';
import { configAccess } from './config-access.ts';
import { asRow, explain, explainAll, explainDotenv, masked } from './explain.ts';
import { saveHotkey } from './save-hotkey.ts';
import { typedValue, unknownKey } from './typed-value.ts';

async function knownKeys(ctx: BuiltinContext): Promise<string[]> {
  const { config, commands } = configAccess(ctx);
  const inEffect = explainAll(config, claimsOf(await commands())).map((row) => row.key);
  return [...new Set([...fixedKeys(), ...inEffect].map(formatKey))];
}

const key = z
  .string()
  .describe('A dotted key, such as history.max_days')
  .meta({ choices: knownKeys });
const reveal = z.boolean().default(false).describe('Show secrets instead of masking them');

/** These are how a broken config gets mended. */
export const configFaults: ConfigFaults = { tolerateError: true };

export const show = defineBuiltin({
  name: 'config show',
  aliases: ['config list'],
  title: 'Show settings',
  icon: '⚙️',
  summary: 'List every setting and where it comes from',
  args: { key: key.optional() },
  flags: { reveal },
  async run({ key, reveal }, ctx) {
    const access = configAccess(ctx);
    const [config, commands] = [access.reload(), await access.commands()];
    const unread = unreadKeys(config, commands, { thorough: true });
    for (const problem of unread) access.warn(formatProblem(problem));
    const claims = claimsOf(commands);
    const prefix = key === undefined ? [] : parseKey(key);
    const rows = [...explainAll(config, claims), ...explainDotenv(config, access.paths)]
      .filter((row) => startsWith(row.key, prefix))
      .map((row) => asRow(row, reveal ? undefined : claims));
    if (rows.length === 0 && !ruleAt(prefix)) throw unknownKey(prefix, claims);
    if (ctx.hub.request.json) return rows;
    return rows.map(({ key, value, source }) => ({ key, value: formatTomlValue(value), source }));
  },
});

export const get = defineBuiltin({
  name: 'config get',
  summary: 'Print the value of one setting',
  hidden: true,
  args: { key },
  flags: {
    reveal,
    origin: z.boolean().default(false).describe('Say where it comes from, even in a pipe'),
  },
  async run(input, ctx) {
    const access = configAccess(ctx);
    const claims = claimsOf(await access.commands());
    const key = parseKey(input.key);
    const found = explain(access.reload(), claims, key);
    if (!found) {
      if (!ruleAt(key) && claimsOn(key, claims).length === 0) throw unknownKey(key, claims);
      const hint = suggestKey(key, (await knownKeys(ctx)).map(parseKey));
      throw new HubError('failed', `${formatKey(key)} is not set`, { hint });
    }
    const row = asRow(found, input.reveal ? undefined : claims);
    if (ctx.hub.request.json) return row;
    const text = typeof row.value === 'string' ? row.value : formatTomlValue(row.value);
    return input.origin || isTerminal(1) ? `${text}\t(${row.source})` : text;
  },
});

export const set = defineBuiltin({
  name: 'config set',
  title: 'Change a setting',
  icon: '⚙️',
  summary: 'Write a setting, keeping the comments in the file',
  args: { key, value: z.string().describe('The new value; a list as a,b or ["a", "b"]') },
  flags: TARGET_FLAGS,
  async run(input, ctx) {
    const access = configAccess(ctx);
    const claims = claimsOf(await access.commands());
    const key = parseKey(input.key);
    const value = typedValue(key, input.value, claims);
    if (formatKey(key) === 'launcher.theme') loadTheme(input.value.trim(), access.paths);
    const file = await (formatKey(key) === 'hotkey'
      ? saveHotkey(value, input, access)
      : save(key, value, input, access));
    return `Set ${formatKey(key)} = ${formatTomlValue(masked(key, value, claims))} in ${file}`;
  },
});

export const unset = defineBuiltin({
  name: 'config unset',
  summary: 'Remove a setting from a file',
  hidden: true,
  args: { key },
  flags: TARGET_FLAGS,
  async run(input, ctx) {
    const key = parseKey(input.key);
    return `Removed ${formatKey(key)} from ${await save(key, undefined, input, configAccess(ctx))}`;
  },
});

export const edit = defineBuiltin({
  name: 'config edit',
  title: 'Edit settings',
  icon: '⚙️',
  summary: 'Open the config file in your editor',
  flags: TARGET_FLAGS,
  run(flags, ctx) {
    const { file } = targetOf(flags, configAccess(ctx));
    mkdirSync(dirname(file), { recursive: true });
    return ctx.edit(file);
  },
});
