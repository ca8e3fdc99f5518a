import type { z } from 'zod';
import type { Command } from '../../api/command.ts';
import type { Context } from '../../api/context.ts';
import type { Given } from '../../catalog/syntax/argv.ts';
import { unwrap } from '../../catalog/typescript/schema.ts';
import type { CommandInfo, FieldInfo } from '../../protocol/command-info.ts';
import type { FormField, FormValue } from '../../protocol/view.ts';
import { messageOf } from '../../system/errors.ts';
import { expandHome } from '../../system/paths.ts';
import { parseYesNo } from '../../system/yes-no.ts';
import type { Dialogue } from '../dialogue.ts';
import { computeChoices } from './choices.ts';
import { type Gathered, isComplete, judge, schemasOf, type Verdict } from './input.ts';

function text(value: unknown): string {
  if (value instanceof Date) return String(value.toJSON()).replace('T00:00:00.000Z', '');
  return typeof value === 'object' ? JSON.stringify(value) : String(value ?? '');
}

function withControl(field: FieldInfo, schema: z.ZodType | undefined): FormField {
  if (!schema) return field;
  const { type, base, meta } = unwrap(schema);
  const named = { ...field, name: meta.title ?? field.name };
  if (field.computed || field.secret) return named;
  if (type === 'date' || (base._zod.def as { format?: string }).format === 'date') {
    return {
      ...named,
      control: 'date',
      ...(field.default instanceof Date && { default: text(field.default) }),
    };
  }
  if (meta.path) return { ...named, control: meta.path === 'folder' ? 'folder' : 'path' };
  return meta.multiline && !field.list ? { ...named, control: 'multiline' } : named;
}

function formValue(field: FormField, raw: unknown): FormValue {
  if (field.list) return [raw ?? []].flat().map(text);
  return field.type === 'boolean' ? parseYesNo(text(raw)) === true : text(raw);
}

function filledIn(values: Record<string, FormValue>): Given {
  const isFilled = (value: FormValue): boolean => typeof value === 'boolean' || value.length > 0;
  return Object.fromEntries(Object.entries(values).filter(([, value]) => isFilled(value)));
}

function withHome(paths: FormValue | undefined): unknown {
  return Array.isArray(paths) ? paths.map((path) => expandHome(path)) : expandHome(String(paths));
}

export interface FormSetup {
  info: Pick<CommandInfo, 'title' | 'fields'>;
  command: Pick<Command, 'args' | 'flags'>;
  ctx: Context;
  dialogue: Dialogue;
  /** The fields to show. */
  fields: FieldInfo[];
  /** Gains the answers. */
  gathered: Gathered;
  mistakes: Verdict['mistakes'];
  /** What was wrong with the line that led here, and with no field in particular. */
  mistake?: string | undefined;
  /** What submitting it is called, if not running the command. */
  verb?: string;
}

/** Shows a form until its answers are valid, and gives the command's whole input. */
export async function askForInput(setup: FormSetup): Promise<Given> {
  const { info, command, ctx, dialogue, gathered, verb } = setup;
  const schemas = schemasOf(command);
  const fields = setup.fields.map((field) => withControl(field, schemas[field.key]));
  const initial = Object.fromEntries(
    fields.map((field) => [
      field.key,
      formValue(field, gathered.get(field.key)?.raw ?? field.default),
    ]),
  );
  const known = Object.fromEntries([...gathered].map(([key, { raw }]) => [key, raw]));
  const before = new Map(gathered);

  for (let values = initial, errors = setup.mistakes, error = setup.mistake; ; error = undefined) {
    const prompt = {
      kind: 'form',
      message: info.title,
      fields,
      values,
      errors,
      error,
      verb,
    } as const;
    const answer = await dialogue.show(prompt, ({ id }) => ({
      async choices(key, typed) {
        const reply = await computeChoices(command, key, ctx, {
          ...known,
          ...filledIn(typed),
        }).then(
          (choices) => ({ choices }),
          (error: unknown) => ({ choices: [], error: messageOf(error) }),
        );
        dialogue.emit({ type: 'choices', id, key, ...reply });
      },
    }));
    values = { ...values, ...answer.values };
    const filled = filledIn(values);
    for (const { key, required, control } of fields) {
      // No shell has been at it.
      if (key in filled && (control === 'path' || control === 'folder'))
        filled[key] = withHome(values[key]);
      // An untouched value keeps its type and its origin.
      const untouched = !required && String(values[key]) === String(initial[key]);
      const found = untouched ? before.get(key) : key in filled && { raw: filled[key] };
      if (found) gathered.set(key, found);
      else gathered.delete(key);
    }
    const verdict = await judge(info.fields, schemas, gathered);
    if (isComplete(verdict)) return verdict.values;
    const blanks = verdict.missing.map(({ key }) => [key, 'A value is required']);
    errors = { ...verdict.mistakes, ...Object.fromEntries(blanks) };
  }
}
