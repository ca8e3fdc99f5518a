/**
 * hub acts on some fields of a description without loading the command, so a secret in them cannot
 * be masked. The index holds the variable's name instead, and the number of the secret's spelling.
 * A file is indexed once for each value of such a variable, so the value of now is the right one.
 */
import type { CommandInfo } from '../../protocol/command-info.ts';
import { spellings } from '../../system/masker.ts';
import { secretsIn } from '../../system/secret-variables.ts';

const ACTED_ON = ['needs', 'on', 'key', 'requires', 'feature'] as const;
/** No argument, path or key can hold a NUL. */
const REFERENCE = /\0([^\0]+) (\d+)\0/g;

function spellingsOf(name: string, dotenv: Record<string, string> = {}): string[] {
  return secretsIn({ [name]: process.env[name] ?? dotenv[name] }).flatMap(spellings);
}

function rewrite(info: CommandInfo, change: (text: string) => string): CommandInfo {
  const present = ACTED_ON.filter((key) => info[key] !== undefined);
  const json = JSON.stringify(
    Object.fromEntries(present.map((key) => [key, info[key]])),
    (_, value: unknown) => (typeof value === 'string' ? change(value) : value),
  );
  return { ...info, ...(JSON.parse(json) as Partial<CommandInfo>) };
}

export function withReferences(variables: string[], info: CommandInfo): CommandInfo {
  const known = variables
    .flatMap((name) => spellingsOf(name).map((secret, at) => ({ secret, to: `\0${name} ${at}\0` })))
    .filter(({ secret }) => secret.trim() !== '')
    .sort((a, b) => b.secret.length - a.secret.length);
  const refer = (text: string): string => {
    const found = known.find(({ secret }) => text.includes(secret));
    return found ? text.split(found.secret).map(refer).join(found.to) : text;
  };
  return rewrite(info, refer);
}

/** `dotenv` holds the variables of `.env`. */
export function withoutReferences(info: CommandInfo, dotenv?: Record<string, string>): CommandInfo {
  const value = (_: string, name: string, at: string): string =>
    spellingsOf(name, dotenv)[Number(at)] ?? '***';
  return rewrite(info, (text) => text.replace(REFERENCE, value));
}

/** The variables that a description refers to. */
export function referredTo(info: CommandInfo): string[] {
  const json = JSON.stringify(ACTED_ON.map((key) => info[key]));
  return [...json.matchAll(/\\u0000(.+?) \d+\\u0000/g)].map(([, name = '']) => name);
}
