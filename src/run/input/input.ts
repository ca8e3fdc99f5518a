import type { z } from 'zod';
import type { Command, Shape } from '../../api/command.ts';
import { fieldLabel, type Given } from '../../catalog/syntax/argv.ts';
import { restingValue } from '../../catalog/typescript/fields.ts';
import { assertConfigured } from '../../config/damage/damage.ts';
import { formatKey } from '../../config/key.ts';
import type { Config } from '../../config/load.ts';
import { describePlace, findField } from '../../config/lookup.ts';
import { fold, isTable } from '../../config/tree.ts';
import type { CommandInfo, FieldInfo } from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';
import { didYouMean } from '../../system/nearest.ts';
import { validate } from './validate.ts';

/** A value before validation. `origin` is set where it did not come with the call. */
export type Gathered = Map<string, { raw: unknown; origin?: string }>;

export interface Verdict {
  values: Given;
  missing: FieldInfo[];
  /** By key. */
  mistakes: Record<string, string>;
}

export function schemasOf(command: Pick<Command, 'args' | 'flags'>): Shape {
  return { ...command.args, ...command.flags };
}

/** `place` gives where a key is written, if it came from a file. */
function assertKnown(info: CommandInfo, values: Given, place?: (key: string) => string): void {
  const known = info.fields.map(({ key }) => key);
  const stray = Object.keys(values).find((key) => !known.some((it) => fold(it) === fold(key)));
  if (stray === undefined) return;
  const message = `${place?.(stray) ?? ''}'${info.name}' has no arg or flag '${stray}'`;
  throw new HubError(place ? 'file' : 'usage', message, { hint: didYouMean(stray, known) });
}

function fromEnvironment(field: FieldInfo): { raw: unknown; origin: string } | undefined {
  const text = field.env && process.env[field.env];
  if (!text) return undefined;
  return { raw: field.list ? text.split(',') : text, origin: `$${field.env}` };
}

/** Each value from its first source: the call, its variable, then `[defaults.NAME]`. */
export function gather(info: CommandInfo, given: Given, config: Config): Gathered {
  assertConfigured(config.layers, info);
  const called = Object.entries(given).filter(([, value]) => value !== undefined);
  // A table there holds the defaults of a subcommand.
  const written = Object.entries(config.defaultsFor(info.name)).filter(
    ([, value]) => !isTable(value),
  );
  assertKnown(info, Object.fromEntries(called));
  assertKnown(info, Object.fromEntries(written), (key) => {
    const found = findField(config.layers, 'defaults', info.name, key);
    return found ? `${describePlace(found)}: ` : '';
  });

  const gathered: Gathered = new Map();
  for (const field of info.fields) {
    const [, raw] = called.find(([key]) => fold(key) === fold(field.key)) ?? [];
    const found =
      raw === undefined ? (fromEnvironment(field) ?? config.configured(info.name, field)) : { raw };
    if (found) gathered.set(field.key, found);
  }
  return gathered;
}

/** Validates every field, so that all that is wrong can be told at once. */
export async function judge(
  fields: readonly FieldInfo[],
  schemas: Shape,
  gathered: Gathered,
): Promise<Verdict> {
  const verdict: Verdict = { values: {}, missing: [], mistakes: {} };
  for (const field of fields) {
    const found = gathered.get(field.key);
    if (!found && field.required) {
      verdict.missing.push(field);
      continue;
    }
    const schema = schemas[field.key] as z.ZodType;
    let checked = await validate(found?.raw, field, schema);
    if (!found && 'mistake' in checked)
      checked = await validate(restingValue(field), field, schema);
    if ('mistake' in checked) {
      verdict.mistakes[field.key] =
        checked.mistake + (found?.origin ? ` from ${found.origin}` : '');
    } else if (checked.value !== undefined) verdict.values[field.key] = checked.value;
  }
  return verdict;
}

export function isComplete({ missing, mistakes }: Verdict): boolean {
  return missing.length === 0 && Object.keys(mistakes).length === 0;
}

/** One line for each wrong value, and one for all that are missing. */
export function complaints(fields: readonly FieldInfo[], { missing, mistakes }: Verdict): string {
  const wrong = fields
    .filter(({ key }) => Object.hasOwn(mistakes, key))
    .map((field) => `${fieldLabel(field)}: ${mistakes[field.key]}`);
  const absent = missing.map(
    (field) => fieldLabel(field) + (field.env ? ` (or $${field.env})` : ''),
  );
  return [...wrong, ...(absent.length > 0 ? [`missing ${absent.join(', ')}`] : [])].join('\n');
}

/** A command's `settings`, from their variables and the config. */
export async function resolveSettings(
  info: CommandInfo,
  command: Command,
  config: Config,
  mask: (secret: string) => void,
): Promise<Given> {
  // An extension's command declares none here, as it asks for those that are missing.
  const fields = (command.settings && info.settings) ?? [];
  if (fields.length === 0) return {};
  const gathered: Gathered = new Map();
  for (const field of fields) {
    const found = fromEnvironment(field) ?? config.configured(info.name, field);
    if (found) gathered.set(field.key, found);
    if (found && field.secret) mask(String(found.raw));
  }
  const verdict = await judge(fields, command.settings ?? {}, gathered);
  if (isComplete(verdict)) return verdict.values;
  throw new HubError('file', `settings of '${info.name}': ${complaints(fields, verdict)}`, {
    hint: `Set them under [settings.${formatKey([info.name])}] in config.toml.`,
  });
}
