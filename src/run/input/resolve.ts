import type { z } from 'zod';
import type { Given } from '../../catalog/syntax/argv.ts';
import { shownDefault } from '../../catalog/typescript/fields.ts';
import type { CommandInfo } from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';
import type { LoadedCommand } from '../builtin.ts';
import type { RunScope } from '../scope.ts';
import { complaints, type Gathered, gather, isComplete, judge, schemasOf } from './input.ts';

export interface ResolvedInput {
  /** What `run` gets. */
  values: Given;
  /** What the caller or the user gave, less secrets: enough to run it again. */
  given: Given;
  /** Of the secrets that were given. */
  secretKeys: string[];
}

function maskSecrets(scope: RunScope, info: CommandInfo, valueFor: (key: string) => unknown): void {
  for (const { key } of info.fields.filter(({ secret }) => secret)) {
    for (const value of [valueFor(key) ?? []].flat()) {
      if (typeof value === 'string' || typeof value === 'number') scope.mask(String(value));
    }
  }
}

function givenPart(info: CommandInfo, gathered: Gathered): Omit<ResolvedInput, 'values'> {
  const fields = info.fields.filter(({ key }) => gathered.has(key) && !gathered.get(key)?.origin);
  const plain = fields.filter(({ secret }) => !secret);
  return {
    given: Object.fromEntries(plain.map(({ key }) => [key, gathered.get(key)?.raw])),
    secretKeys: fields.filter(({ secret }) => secret).map(({ key }) => key),
  };
}

/**
 * Gathers and validates a command's input, and asks for what is missing where it can. `hint` goes
 * with a refusal.
 */
export async function resolveInput(
  scope: RunScope,
  {
    info,
    command,
    ctx,
    hint = `See 'hub ${info.name} --help'.`,
  }: LoadedCommand & { hint?: string },
  given: Given,
  wantsForm = false,
  mistake?: string,
): Promise<ResolvedInput> {
  const offered = info.fields.filter(({ shell }) => !shell);
  if (mistake && offered.length === 0) throw new HubError('usage', mistake);
  const gathered = gather(info, given, scope.config);
  maskSecrets(scope, info, (key) => gathered.get(key)?.raw);
  const schemas = schemasOf(command);
  const verdict = await judge(info.fields, schemas, gathered);
  let { values } = verdict;

  if (mistake || !isComplete(verdict) || (wantsForm && offered.length > 0)) {
    // A shell's user mends a wrong value on the command line, and is asked only what is missing.
    const inShell = scope.request.front === 'cli' && !wantsForm;
    const hasMistakes = Object.keys(verdict.mistakes).length > 0;
    if (!scope.front.interactive || (inShell && hasMistakes)) {
      throw new HubError('usage', `${info.name}: ${complaints(info.fields, verdict)}`, { hint });
    }
    const { askForInput } = await import('./form.ts');
    // The index has each default as it once was, and one may be today's date.
    const fields = (inShell ? verdict.missing : offered).map((field) => ({
      ...field,
      default: shownDefault(schemas[field.key] as z.ZodType),
    }));
    const { dialogue } = scope;
    values = await askForInput({
      ...verdict,
      info,
      command,
      ctx,
      dialogue,
      fields,
      gathered,
      mistake,
    });
  }
  maskSecrets(scope, info, (key) => [gathered.get(key)?.raw, values[key]].flat());
  return { values, ...givenPart(info, gathered) };
}
