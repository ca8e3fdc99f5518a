import { HubError } from '../base/errors.ts';
import { readTextFile } from '../base/text-file.ts';
import type { Problem } from '../protocol/command-info.ts';
import { checkValues, type Surroundings } from './check.ts';
import { fromText } from './from-text.ts';
import { parseAssignment } from './key.ts';
import { describeProblem } from './mistake.ts';
import { ruleAt } from './schema.ts';
import { parseToml } from './toml.ts';
import { lineOf, outline, type Statement } from './toml-outline.ts';
import { type Key, merge, nest, type Table, tableOf } from './tree.ts';

/** One source of values. */
export interface Layer {
  name: 'default' | 'config' | 'host' | 'profile' | 'local' | 'project' | 'env' | 'flag';
  values: Table;
  warnings: Problem[];
  /** Where a key of this layer is written: a file and line, a variable or `--set`. */
  placeOf(key: Key): Omit<Problem, 'message'>;
  /** For a layer whose names cannot be split into keys until the key is known. */
  lookUp?(key: Key): string | undefined;
}

/** Checks what was written. Every wrong value is named in one error. */
export function checkedLayer(
  { name, values: written, placeOf }: Omit<Layer, 'warnings'>,
  surroundings: Surroundings,
): Layer {
  const { values, findings } = checkValues(written, surroundings);
  const warnings = findings.map(({ key, message }) => ({ ...placeOf(key), message }));
  if (findings.some(({ fatal }) => fatal)) {
    const kind = name === 'flag' ? 'usage' : 'file';
    throw new HubError(kind, warnings.map(describeProblem).join('\n'));
  }
  return { name, values, placeOf, warnings };
}

export function fileLayer(name: Layer['name'], file: string, surroundings: Surroundings): Layer[] {
  const text = readTextFile(file);
  if (text === undefined) return [];
  let statements: Statement[] | undefined;
  const placeOf: Layer['placeOf'] = (key) => {
    statements ??= outline(text);
    return { file, line: lineOf(statements, key) };
  };
  return [checkedLayer({ name, values: parseToml(text, file), placeOf }, surroundings)];
}

/** `--set key=value`; a later one wins. */
export function flagLayer(overrides: readonly string[], surroundings: Surroundings): Layer[] {
  if (overrides.length === 0) return [];
  const values = overrides
    .map(parseAssignment)
    .map(({ key, value }) => nest(key, fromText(ruleAt(key), value)))
    .reduce(merge, tableOf()) as Table;
  return [checkedLayer({ name: 'flag', values, placeOf: () => ({ file: '--set' }) }, surroundings)];
}
