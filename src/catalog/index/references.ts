/**
 * Where hub has to act on stored text, a secret in it cannot just be masked. A reference stands for
 * it instead: the name of its variable, and the number of its spelling.
 */
import { MASK, spellings } from '../../system/masker.ts';
import { secretsIn } from '../../system/secret-variables.ts';

export type Variables = Readonly<Record<string, string | undefined>>;

/** No argument, path or key can hold a NUL. */
const REFERENCE = /\0([^\0]+) (\d+)\0/g;

const spellingsOf = (name: string, variables: Variables): string[] =>
  secretsIn({ [name]: variables[name] }).flatMap(spellings);

/** A copy of plain data, with each of its strings changed. */
export function mapText<T>(data: T, change: (text: string) => string): T {
  const replace = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? change(value) : value;
  return JSON.parse(JSON.stringify(data, replace)) as T;
}

export function withReferences<T>(data: T, variables: Variables): T {
  const known = Object.keys(variables)
    .flatMap((name) =>
      spellingsOf(name, variables).map((secret, at) => ({ secret, to: `\0${name} ${at}\0` })),
    )
    .filter(({ secret }) => secret.trim() !== '')
    .sort((a, b) => b.secret.length - a.secret.length);
  const refer = (text: string): string => {
    const found = known.find(({ secret }) => text.includes(secret));
    return found ? text.split(found.secret).map(refer).join(found.to) : text;
  };
  return mapText(data, refer);
}

/** Puts in the values that the variables have now. `dotenv` holds those of `.env`. */
export function withoutReferences<T>(data: T, dotenv: Variables = {}): T {
  const value = (_: string, name: string, at: string): string =>
    spellingsOf(name, { [name]: process.env[name] ?? dotenv[name] })[Number(at)] ?? MASK;
  return mapText(data, (text) => text.replace(REFERENCE, value));
}
