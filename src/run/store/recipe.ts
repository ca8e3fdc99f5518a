/** Lets a rerun have a value that the history has masked, without the history holding it. */
import { isDeepStrictEqual } from 'node:util';
import {
  mapText,
  type Variables,
  withoutReferences,
  withReferences,
} from '../../catalog/index/references.ts';
import { stampSecret } from '../../catalog/index/variables.ts';
import type { Paths } from '../../system/paths.ts';
import type { Recipe } from './runs.ts';

/** `mask` knows every secret of the run. A value that holds another than a variable's has none. */
export function recipeFor(
  given: unknown,
  variables: Variables,
  mask: (text: string) => string,
  paths: Paths,
): Recipe | null {
  const value = withReferences(given, variables);
  if (!isDeepStrictEqual(mapText(value, mask), value)) return null;
  const stamp = stampSecret(JSON.stringify(given), paths);
  return stamp ? { value, stamp } : null;
}

/** Nothing if the variables have changed since. */
export function remake({ value, stamp }: Recipe, paths: Paths): unknown {
  const remade = withoutReferences(value);
  return stampSecret(JSON.stringify(remade), paths) === stamp ? remade : undefined;
}
