/** How commands and their input look from Clojure. */

import { isTable } from '../../config/tree.ts';
import type { CommandInfo } from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';
import { didYouMean } from '../../system/nearest.ts';

export const NAMESPACE = 'pod.hub';

export interface PodCall {
  command: string;
  input: Record<string, unknown>;
  /** The script's `--yes`. */
  yes: boolean;
}

/** `repo clone` is `repo-clone`. Where a command already has that name, it gets a number. */
export function varsOf(commands: readonly CommandInfo[]): Map<string, CommandInfo> {
  const symbolOf = ({ name }: CommandInfo): string => name.replace(/[^\p{L}\p{N}_?!*+-]/gu, '-');
  const isRenamed = (info: CommandInfo): number => Number(symbolOf(info) !== info.name);
  const vars = new Map<string, CommandInfo>();
  for (const info of commands.toSorted((a, b) => isRenamed(a) - isRenamed(b))) {
    let name = symbolOf(info);
    for (let count = 2; vars.has(name); count++) name = `${symbolOf(info)}-${count}`;
    vars.set(name, info);
  }
  return vars;
}

function listIn(json: string): unknown[] {
  try {
    // Babashka sends null for a call with no arguments.
    const args: unknown = JSON.parse(json) ?? [];
    if (Array.isArray(args)) return args;
  } catch {
    // Reported below, without the parser's quote of what may be a secret.
  }
  throw new HubError('usage', 'args is not a JSON array');
}

function positionals({ name, fields }: CommandInfo, args: unknown[]): [string, unknown][] {
  const wanted = fields.filter(({ kind }) => kind === 'arg');
  if (args.length > wanted.length && !wanted.at(-1)?.list) {
    throw new HubError('usage', `'${name}' takes ${wanted.length} arguments, not ${args.length}`);
  }
  return wanted
    .slice(0, args.length)
    .map(({ key, list }, at) => [key, list ? args.slice(at).flat() : args[at]]);
}

/** Positionals come first. A last map holds flags, or args, as `dry-run` or `dryRun`. */
export function callOf(vars: Map<string, CommandInfo>, fullName: string, json: string): PodCall {
  const name = fullName.replace(`${NAMESPACE}/`, '');
  const info = vars.get(name);
  if (!info) {
    throw new HubError('unknown', `no exposed command is named '${name}'`, {
      hint: didYouMean(name, vars.keys()),
    });
  }
  const args = listIn(json);
  const last = args.at(-1);
  const [values, named] = isTable(last) ? [args.slice(0, -1), last] : [args, {}];
  const pairs = positionals(info, values);
  let yes = false;
  for (const [key, value] of Object.entries(named)) {
    const field = info.fields.find((known) => known.key === key || known.name === key);
    if (field) pairs.push([field.key, value]);
    else if (key === 'yes') yes = value === true;
    else {
      const names = info.fields.map((known) => known.name);
      const hint = didYouMean(key, names);
      throw new HubError('usage', `'${info.name}' has no option '${key}'`, { hint });
    }
  }
  // nil means "not given".
  const input = Object.fromEntries(pairs.filter(([, value]) => value !== null));
  return { command: info.name, input, yes };
}
