import { z } from 'zod';
import type { Shape } from '../../api/command.ts';
import { HubError } from '../../system/errors.ts';
import type { TaskParameter } from './task.ts';

function schemaOf({ required, list, isSwitch, help, default: fallback }: TaskParameter): z.ZodType {
  const described = (schema: z.ZodType): z.ZodType => (help ? schema.describe(help) : schema);
  if (isSwitch) return described(z.boolean().default(false));
  if (list) return described(z.array(z.string()).min(required ? 1 : 0));
  if (fallback !== undefined) return described(z.string().default(fallback));
  return described(required ? z.string() : z.string().optional());
}

/** A recipe's parameters as a command's, so that every front can draw its form. */
export function shapesOf(parameters: TaskParameter[]): { args: Shape; flags: Shape } {
  const shape = (some: TaskParameter[]): Shape =>
    Object.fromEntries(some.map((parameter) => [parameter.name, schemaOf(parameter)]));
  return {
    args: shape(parameters.filter(({ option }) => !option)),
    flags: shape(parameters.filter(({ option }) => option)),
  };
}

/** Whether the words leave a required parameter out. Words with options are for just to judge. */
export function isIncomplete(parameters: TaskParameter[], words: readonly string[]): boolean {
  if (words.length > 0 && parameters.some(({ option }) => option)) return false;
  return words.length < parameters.filter(({ required }) => required).length;
}

/** The answers of a form as the words that just takes. */
export function wordsFrom(parameters: TaskParameter[], input: Record<string, unknown>): string[] {
  const values = new Map(Object.entries(input));
  const given = parameters.map((parameter) => ({
    ...parameter,
    words: [values.get(parameter.name) ?? []].flat().map(String),
  }));
  const options = given.flatMap(({ option, isSwitch, words }) => {
    if (!option) return [];
    if (isSwitch) return words[0] === 'true' ? [option] : [];
    return words.flatMap((word) => [option, word]);
  });
  const positionals = given.filter(({ option }) => !option);
  const last = positionals.findLastIndex(
    (each) => each.words.length > 0 && each.words.join() !== each.default,
  );
  const placed = positionals.slice(0, last + 1);
  const gap = placed.find(({ words }) => words.length === 0);
  if (gap) {
    throw new HubError(
      'usage',
      `'${gap.name}' needs a value, as '${placed.at(-1)?.name}' has one`,
      {
        hint: "just uses a parameter's default only if no later parameter has a value.",
      },
    );
  }
  const endOfOptions = given.length > positionals.length && placed.length > 0 ? ['--'] : [];
  return [...options, ...endOfOptions, ...placed.flatMap(({ words }) => words)];
}
