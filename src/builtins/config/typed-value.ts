import { type Claim, claimsOn, isForCommands, suggestKey } from '../../config/audit.ts';
import { parseSwitch } from '../../config/check.ts';
import { fromText, listFromText } from '../../config/from-text.ts';
import { formatKey } from '../../config/key.ts';
import { ruleAt, SCHEMA } from '../../config/schema.ts';
import { parseTomlValue } from '../../config/toml/toml.ts';
import { fold, type Key } from '../../config/tree.ts';
import { fixedKeys } from '../../config/variables.ts';
import type { FieldInfo } from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';

function scalarFor(field: FieldInfo, text: string): unknown {
  const number = text.trim() === '' ? Number.NaN : Number(text);
  const readings: Record<FieldInfo['type'], [value: unknown, expected: string]> = {
    string: [text, 'text'],
    json: [parseTomlValue(text) ?? text, 'a value'],
    boolean: [parseSwitch(text), 'true or false'],
    number: [Number.isFinite(number) ? number : undefined, 'a number'],
    integer: [Number.isSafeInteger(number) ? number : undefined, 'a whole number'],
    enum: [field.values?.find((it) => String(it) === text), `one of ${field.values?.join(', ')}`],
  };
  const [value, expected] = readings[field.type];
  if (value === undefined) throw new HubError('usage', `${field.key} must be ${expected}`);
  return value;
}

function valueFor(field: FieldInfo, text: string): unknown {
  if (!field.list) return scalarFor(field, text);
  return listFromText(text).map((it) => (typeof it === 'string' ? scalarFor(field, it) : it));
}

export function unknownKey(key: Key, claims: readonly Claim[]): HubError {
  const known = [
    ...fixedKeys(),
    ...Object.keys(SCHEMA.fields).map((name) => [name]),
    ...claims.map((claim) => claim.key),
  ];
  return new HubError('usage', `unknown key '${formatKey(key)}'`, {
    hint: suggestKey(key, known) ?? "Run 'hub config show' to see the keys.",
  });
}

/** The value that `text` stands for at `key`, by the type that hub or a command declares. */
export function typedValue(key: Key, text: string, claims: readonly Claim[]): unknown {
  if (!isForCommands(key) || (key.length < 3 && ruleAt(key))) {
    if (!ruleAt(key)) throw unknownKey(key, claims);
    return fromText(ruleAt(key), text);
  }
  const [claim] = claimsOn(key, claims);
  if (claim?.key.length === key.length) return valueFor(claim.field, text);
  // Dotfiles may hold the settings of a command that this machine does not have.
  const isElsewhere =
    ruleAt(key) && !claims.some(({ command }) => fold(command) === fold(key[1] ?? ''));
  if (claim || isElsewhere) return parseTomlValue(text) ?? text;
  throw unknownKey(key, claims);
}
