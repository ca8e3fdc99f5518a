import type { CommandInfo } from '../../protocol/command-info.ts';
import { createMasker } from '../../system/masker.ts';
import { secretsIn } from '../../system/secret-variables.ts';

/** hub acts on these, and a name may well be the same word as a weak password. */
const ACTED_ON = [
  'name',
  'key',
  'kind',
  'type',
  'env',
  'aliases',
  'needs',
  'requires',
  'feature',
  'on',
  'file',
  'source',
];

/** A description as it may be stored: without the secrets among the variables that it was made from. */
export function withoutValuesOf(variables: string[], info: CommandInfo): CommandInfo {
  const masker = createMasker();
  const secrets = secretsIn(Object.fromEntries(variables.map((name) => [name, process.env[name]])));
  for (const secret of secrets) masker.add(secret);
  const masked = (value: unknown): unknown => {
    if (typeof value === 'string') return masker.mask(value);
    if (Array.isArray(value)) return value.map(masked);
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [
        key,
        ACTED_ON.includes(key) ? part : masked(part),
      ]),
    );
  };
  return secrets.length > 0 ? (masked(info) as CommandInfo) : info;
}
