/** The environment variables that a file's top level read, since its commands may depend on them. */
import { digest } from '../../system/digest.ts';
import { secretsIn } from '../../system/secret-variables.ts';

/** By name. */
export type VariableStamps = Record<string, string>;

function stampOf(name: string, value: string | undefined): string {
  if (value === undefined) return 'unset';
  // A short secret could be guessed from its digest.
  return secretsIn({ [name]: value }).length > 0 ? 'secret' : digest(value);
}

export function stampVariables(names: string[]): VariableStamps {
  return Object.fromEntries(names.map((name) => [name, stampOf(name, process.env[name])]));
}

/** `dotenv` holds the variables of `.env`. */
export function areOtherNow(stamps: VariableStamps = {}, dotenv: Record<string, string>): boolean {
  return Object.entries(stamps).some(
    ([name, stamp]) => stampOf(name, process.env[name] ?? dotenv[name]) !== stamp,
  );
}

/** For the indexer. From now on, the name of each variable that is read goes into the set. */
export function watchVariables(): Set<string> {
  const names = new Set<string>();
  const noting =
    (read: typeof Reflect.has) =>
    (env: object, name: string | symbol): boolean => {
      if (typeof name === 'string' && !(name in Object.prototype)) names.add(name);
      return read(env, name);
    };
  // Without a trap of its own, a write would become a definition, which `process.env` refuses.
  const set = (env: object, name: string | symbol, value: unknown): boolean =>
    Reflect.set(env, name, value);
  process.env = new Proxy<NodeJS.ProcessEnv>(process.env, {
    get: noting(Reflect.get),
    has: noting(Reflect.has),
    set,
  });
  return names;
}
