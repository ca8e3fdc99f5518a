import { z } from 'zod';
import { listedCommands, listRow } from '../../catalog/listing.ts';
import { unreadKeys } from '../../config/audit.ts';
import { formatProblem } from '../../protocol/command-info.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { warn } from '../../system/warn.ts';

export default defineBuiltin({
  name: 'list',
  title: 'List commands',
  summary: 'List the commands, and report broken command files',
  icon: '📋',
  flags: {
    all: z
      .boolean()
      .describe('Add hidden commands, and those that cannot run here')
      .meta({ short: 'a' }),
  },
  async run({ all }, ctx) {
    const { hub } = ctx;
    const registry = await hub.registry();
    const problems = [...registry.problems(), ...unreadKeys(hub.config, registry.commands())];
    for (const problem of problems) warn(formatProblem(problem));
    const commands = all ? registry.commands() : listedCommands(registry);
    const rows = commands.map((info) => listRow(info, registry));
    if (hub.request.json) return rows;
    return rows.map(({ name, source, summary, unavailable }) => ({
      name,
      source,
      summary: unavailable ? `(${unavailable}) ${summary}` : summary,
    }));
  },
});
