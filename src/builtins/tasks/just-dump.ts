import { z } from 'zod';

const Parameter = z.object({
  name: z.string(),
  kind: z.string(),
  /** An array is an expression. */
  default: z.unknown(),
  help: z.string().nullish(),
  long: z.string().nullish(),
  short: z.string().nullish(),
  value: z.unknown().optional(),
  flag: z.boolean().optional(),
  multiple: z.boolean().optional(),
});

const Attributes = z.array(z.union([z.string(), z.record(z.string(), z.unknown())])).default([]);

const Recipe = z.object({
  name: z.string(),
  doc: z.string().nullish(),
  private: z.boolean(),
  parameters: z.array(Parameter),
  attributes: Attributes,
  dependencies: z.array(z.object({ recipe: z.string() })),
});

/** What `just --dump --dump-format json` prints. Later versions of just only add to it. */
export const JustModule = z.object({
  source: z.string().optional(),
  /** The default recipe. */
  first: z.string().nullish(),
  recipes: z.record(z.string(), Recipe),
  aliases: z.record(
    z.string(),
    z.object({ name: z.string(), target: z.string(), attributes: Attributes }),
  ),
  get modules() {
    return z.record(z.string(), JustModule).optional();
  },
});

export type JustModule = z.output<typeof JustModule>;
export type JustRecipe = z.output<typeof Recipe>;
export type JustParameter = z.output<typeof Parameter>;
