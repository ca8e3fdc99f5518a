import { z } from 'zod';
import { listedCommands, listRow } from '../../catalog/listing.ts';
import { buildCatalog } from '../../catalog/rows.ts';
import { MAX_QUERY_CHARS } from '../../picker/ranker/limits.ts';
import { createRanker } from '../../picker/ranker/ranker.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { tryStore } from '../../run/store/database.ts';
import { readUsage } from '../../run/store/usage.ts';
import { HubError } from '../../system/errors.ts';

export default defineBuiltin({
  name: 'search',
  summary: 'List the commands that match a query, in the order of the launcher',
  hidden: true,
  args: { query: z.array(z.string()).default([]).describe('Words to look for, in any order') },
  flags: {
    limit: z.int().min(1).optional().describe('How many matches to show').meta({ short: 'n' }),
  },
  async run({ query: words, limit }, ctx) {
    const query = words.join(' ');
    if (query.length > MAX_QUERY_CHARS) {
      throw new HubError('usage', `the query is longer than ${MAX_QUERY_CHARS} characters`);
    }
    const { hub } = ctx;
    const registry = await hub.registry();
    const commands = new Map(listedCommands(registry).map((info) => [info.name, info]));
    const entries = buildCatalog([...commands.values()], hub.config).flatMap((entry) => {
      const info = commands.get(entry.command) ?? commandOfLine(entry.summary ?? '', commands);
      return info ? [{ ...entry, info }] : [];
    });
    const usage = tryStore(hub.paths, readUsage);
    const { matches } = createRanker(entries).rank(query, { usage, mostWords: true });
    const found = [...new Set(matches.map(({ item }) => item.info))].slice(0, limit);
    const rows = found.map((info) => listRow(info, registry));
    if (hub.request.json) return rows;
    return rows.map(({ name, source, summary }) => ({ name, source, summary }));
  },
});

/** An alias for a whole command line finds the command that the line runs. */
function commandOfLine<T>(line: string, commands: ReadonlyMap<string, T>): T | undefined {
  const words = line.split(/\s+/);
  const names = words.map((_, at) => words.slice(0, words.length - at).join(' '));
  return names.map((name) => commands.get(name)).find((info) => info !== undefined);
}
