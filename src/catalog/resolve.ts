import { assertNoLostAlias } from '../config/damage/damage.ts';
import type { Config } from '../config/load.ts';
import { formatProblem } from '../protocol/command-info.ts';
import { HubError } from '../system/errors.ts';
import { didYouMean } from '../system/nearest.ts';
import { splitWords } from '../system/words.ts';
import type { Registry } from './registry.ts';
import type { Target } from './typescript/load.ts';

const MAX_NAME_WORDS = 32;

/** A command, with the words after its name. */
export type Resolved = { target: Target; argv: string[] };
export type Resolution = Resolved | Group;
/** The shared first words of subcommands. */
type Group = { group: string; argv: string[] };

function unknownCommand(name: string, registry: Registry, config: Config): HubError {
  const names = [...registry.names(), ...Object.keys(config.values.aliases)];
  const problems = registry.problems();
  const reports = `'hub list' reports ${problems.length} problem${problems.length > 1 ? 's' : ''}.`;
  // A spoilt manifest takes the names of all its commands with it.
  const manifests = problems.filter(({ file }) => file.endsWith('/package.json'));
  const manifest =
    manifests.find(({ file }) => file.endsWith(`/${name}/package.json`)) ?? manifests[0];
  const trouble = manifest
    ? formatProblem(manifest)
    : problems[0] && `${reports} See ${problems[0].file}.`;
  const longer = names.filter((known) => known.endsWith(` ${name}`)).slice(0, 5);
  const nearest =
    longer.length > 0
      ? `Did you mean '${longer.join("' or '")}'?`
      : didYouMean(name, [...names, ...names.map((known) => known.split(' ')[0] ?? '')]);
  const hint = [nearest, trouble].filter(Boolean).join(' ') || "See 'hub list'.";
  return new HubError('unknown', `unknown command '${name}'`, { hint });
}

function findGroup(words: readonly string[], registry: Registry): Group | undefined {
  const names = registry.names();
  for (let count = words.length; count > 0; count--) {
    const group = words.slice(0, count).join(' ');
    if (names.some((name) => name.startsWith(`${group} `))) {
      return { group, argv: words.slice(count) };
    }
  }
  return undefined;
}

/**
 * Finds the command that a command line names: the one that takes the most of its words, though a
 * bundled subcommand never takes an argument away from the user's command. A caller that knows the
 * name passes it as one word.
 */
export function resolveWords(
  words: readonly string[],
  registry: Registry,
  config: Config,
  expanded: readonly string[] = [],
): Resolution {
  const { aliases } = config.values;
  const leading = words.slice(0, MAX_NAME_WORDS);
  let bundled: Resolution | undefined;
  for (let count = leading.length; count > 0; count--) {
    const name = leading.slice(0, count).join(' ');
    const argv = words.slice(count);
    assertNoLostAlias(config.layers, name);
    // As in a shell, an alias may stand for a line that starts with its own name.
    if (Object.hasOwn(aliases, name) && !expanded.includes(name)) {
      const line = [...splitWords(aliases[name] ?? ''), ...argv];
      return resolveWords(line, registry, config, [...expanded, name]);
    }
    const target = registry.target(name);
    if (target && target.info.source !== 'bundled') return { target, argv };
    bundled ??= target && { target, argv };
  }
  if (bundled) return bundled;
  const found = findGroup(leading, registry);
  if (!found) throw unknownCommand(words[0] ?? '', registry, config);
  const [next] = found.argv;
  if (next === undefined || next.startsWith('-')) return found;
  throw unknownCommand(`${found.group} ${next}`, registry, config);
}

export function needsSubcommand({ group }: Group): HubError {
  const hint = `See 'hub help ${group}'.`;
  return new HubError('usage', `'${group}' needs a subcommand`, { hint });
}

/** As `resolveWords`, where only a command will do. */
export function resolveCommand(
  words: readonly string[],
  registry: Registry,
  config: Config,
): Resolved {
  const found = resolveWords(words, registry, config);
  if ('target' in found) return found;
  throw needsSubcommand(found);
}
