import { shellCommands } from '../../catalog/listing.ts';
import type { Registry } from '../../catalog/registry.ts';
import { RESERVED_COMMANDS } from '../../cli/reserved.ts';
import type { Config } from '../../config/load.ts';
import type { ChoiceRow } from '../../protocol/view.ts';

/** The words that continue `words` into the name of a command or a subcommand. */
export function nextNameWords(
  words: readonly string[],
  registry: Registry,
  config: Config,
  withReserved: boolean,
): ChoiceRow[] {
  const sofar = words.map((word) => `${word} `).join('');
  const own = new Map<string, string>();
  const below = new Map<string, Set<string>>();
  const reserved = withReserved ? Object.values(RESERVED_COMMANDS) : [];
  const commands = [...reserved, ...shellCommands(registry)].flatMap(
    ({ name, aliases = [], summary }) => [name, ...aliases].map((each) => [each, summary] as const),
  );
  // An alias in the config comes first.
  for (const [name, summary] of [...Object.entries(config.values.aliases), ...commands]) {
    if (!name.startsWith(sofar)) continue;
    const [word = '', next] = name.slice(sofar.length).split(' ');
    if (next !== undefined) below.set(word, (below.get(word) ?? new Set()).add(next));
    else if (!own.has(word)) own.set(word, summary);
  }
  return [...new Set([...own.keys(), ...below.keys()])].map((value) => ({
    value,
    summary: own.get(value) ?? [...(below.get(value) ?? [])].join(', '),
  }));
}
