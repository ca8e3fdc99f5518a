import type { z } from 'zod';
import type { Shape } from '../../api/command.ts';
import type { FieldInfo, FieldType } from '../../protocol/command-info.ts';
import { holdsSecret } from '../../system/secret-variables.ts';
import { type Unwrapped, unwrap } from './schema.ts';

const STRUCTURED = ['object', 'record', 'tuple', 'array', 'intersection'];

/** `dryRun` and `dry_run` give `dry-run`. */
function optionName(key: string): string {
  return key
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .toLowerCase();
}

function enumValues({ base }: Unwrapped): (string | number)[] | undefined {
  const values = [...(base._zod.values ?? [])];
  const plain = values.filter((value) => typeof value === 'string' || typeof value === 'number');
  return plain.length > 0 ? plain : undefined;
}

function fieldType(field: Unwrapped): FieldType {
  if (enumValues(field)) return 'enum';
  if (field.type === 'boolean') return 'boolean';
  if (field.type === 'bigint') return 'integer';
  if (field.type === 'number') {
    const { format, checks = [] } = field.base._zod.def as {
      format?: string;
      checks?: z.ZodType[];
    };
    const formats = [format, ...checks.map(({ _zod }) => (_zod.def as { format?: string }).format)];
    return formats.some((name) => name?.includes('int')) ? 'integer' : 'number';
  }
  return STRUCTURED.includes(field.type) ? 'json' : 'string';
}

/** What a field is when nothing gives it a value: an unused switch is off, a list is empty. */
export function restingValue(field: Pick<FieldInfo, 'kind' | 'type' | 'list' | 'count'>): unknown {
  if (field.list) return [];
  if (field.count) return 0;
  return field.kind === 'flag' && field.type === 'boolean' ? false : undefined;
}

function passes(schema: z.ZodType, value: unknown): boolean {
  try {
    return schema.safeParse(value).success;
  } catch {
    // An async refinement cannot answer here. It has its say when the command runs.
    return true;
  }
}

function describeField(key: string, schema: z.ZodType, kind: FieldInfo['kind']): FieldInfo {
  const field = unwrap(schema);
  const { description, short, env, count, secret, rest, choices } = field.meta;
  const shape = { kind, type: fieldType(field), list: field.list || undefined, count };
  const resting = restingValue(shape);
  const required = !field.optional && (resting === undefined || !passes(schema, resting));
  return {
    key,
    name: optionName(key),
    ...shape,
    required: required || undefined,
    description,
    values: enumValues(field),
    short,
    env,
    secret,
    rest,
    computed: choices ? true : undefined,
  };
}

/** As from `.default(process.env.API_TOKEN)`. The index is stored, and help prints it. */
export function isSecretDefault(value: unknown): boolean {
  if (typeof value === 'string') return holdsSecret(value);
  return typeof value === 'object' && Object.values(value ?? {}).some(isSecretDefault);
}

/** The default for help and forms. */
export function shownDefault(schema: z.ZodType): unknown {
  const field = unwrap(schema);
  const value = field.meta.secret ? undefined : field.default();
  if (isSecretDefault(value)) return undefined;
  return typeof value === 'bigint' ? String(value) : value;
}

export function fieldsWithoutDefaults(
  shape: Shape | undefined,
  kind: FieldInfo['kind'],
): FieldInfo[] {
  return Object.entries(shape ?? {}).map(([key, schema]) => describeField(key, schema, kind));
}

export function describeFields(shape: Shape | undefined, kind: FieldInfo['kind']): FieldInfo[] {
  return Object.entries(shape ?? {}).map(([key, schema]) => ({
    ...describeField(key, schema, kind),
    default: shownDefault(schema),
  }));
}
