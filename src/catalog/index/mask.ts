/** Keeps the secrets of variables out of the descriptions that the index stores. */
import { isDeepStrictEqual } from 'node:util';
import type { CommandInfo, FieldInfo } from '../../protocol/command-info.ts';
import { createMasker } from '../../system/masker.ts';
import { secretsIn } from '../../system/secret-variables.ts';
import { mapText, withReferences } from './references.ts';

/**
 * Those of `suspects` whose secrets are in a description. The file has to be indexed once for each
 * of their values. A word of the file's own `code` is no secret, though a weak password may equal it.
 */
export function secretVariablesIn(info: CommandInfo, suspects: string[], code: string): string[] {
  return suspects.filter((name) => {
    const secrets = secretsIn({ [name]: process.env[name] });
    if (secrets.length === 0) return false;
    const { mask } = createMasker(secrets);
    const isOwnWord = !code.includes(name) && mask(code) !== code;
    return !isOwnWord && !isDeepStrictEqual(mapText(info, mask), info);
  });
}

/** The secrets are masked in text that is only shown, and referred to in text that hub acts on. */
export function fitToStore(info: CommandInfo, names: string[]): CommandInfo {
  if (names.length === 0) return info;
  const variables = Object.fromEntries(names.map((name) => [name, process.env[name]]));
  const { mask } = createMasker(secretsIn(variables));
  const maskField = (field: FieldInfo): FieldInfo => ({
    ...field,
    ...mapText({ description: field.description, values: field.values }, mask),
  });
  const { title, summary, description, group, keywords, icon, confirm, inputSchema } = info;
  const { needs, on, key, requires, feature } = info;
  return {
    ...info,
    ...mapText({ title, summary, description, group, keywords, icon, confirm, inputSchema }, mask),
    ...withReferences({ needs, on, key, requires, feature }, variables),
    fields: info.fields.map(maskField),
    settings: info.settings?.map(maskField),
  };
}
