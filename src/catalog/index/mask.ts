import type { CommandInfo, FieldInfo } from '../../protocol/command-info.ts';
import { createMasker } from '../../system/masker.ts';
import { secretsIn } from '../../system/secret-variables.ts';
import { withReferences } from './references.ts';

/**
 * A description without the secrets among `variables`. They are masked in the text that is only
 * shown, and replaced by references in the text that hub acts on.
 */
export function fitToStore(variables: string[], info: CommandInfo): CommandInfo {
  const secrets = secretsIn(Object.fromEntries(variables.map((name) => [name, process.env[name]])));
  if (secrets.length === 0) return info;
  const masker = createMasker(secrets);
  const masked = <T>(part: T): T =>
    JSON.parse(JSON.stringify(part), (_, value: unknown) =>
      typeof value === 'string' ? masker.mask(value) : value,
    ) as T;
  const maskField = (field: FieldInfo): FieldInfo => ({
    ...field,
    ...masked({ description: field.description, values: field.values }),
  });
  const { title, summary, description, group, keywords, icon, confirm, inputSchema } = info;
  return {
    ...withReferences(variables, info),
    ...masked({ title, summary, description, group, keywords, icon, confirm, inputSchema }),
    fields: info.fields.map(maskField),
    settings: info.settings?.map(maskField),
  };
}
