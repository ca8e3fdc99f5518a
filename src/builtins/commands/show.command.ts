import { existsSync } from 'node:fs';
import { z } from 'zod';
import { readHead } from '../../catalog/index/classify.ts';
import { resolveCommand } from '../../catalog/resolve.ts';
import { readSavedText } from '../../catalog/saved-text.ts';
import { helpSection, joinSections } from '../../catalog/syntax/help.ts';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import { abbreviateHome } from '../../system/paths.ts';
import { requirementsOf } from './reference.ts';

/** Nothing for a compiled program. */
function codeOf(file: string): string | null {
  return existsSync(file) && typeof readHead(file) === 'object' ? readSavedText(file).text : null;
}

export default defineBuiltin({
  name: 'show',
  summary: "Print a command's source and what it needs",
  hidden: true,
  args: {
    name: z
      .array(z.string())
      .min(1)
      .meta({
        description: 'A command, or an alias of one',
        choices: async (ctx: BuiltinContext) =>
          (await ctx.hub.registry()).commands().map(({ name }) => name),
      }),
  },
  async run(input, ctx) {
    const { registry: loadRegistry, config, request } = ctx.hub;
    const registry = await loadRegistry();
    const { info } = resolveCommand(input.name, registry, config).target;
    const { name, summary, source, file, needs = [], requires = [] } = info;
    const unavailable = registry.unavailable(info) ?? null;
    const code = codeOf(file);
    if (request.json) return { name, summary, source, file, needs, requires, unavailable, code };
    const facts: [string, string][] = [
      ['File', `${abbreviateHome(file)} (${source})`],
      ...requirementsOf(info).map(([label, items]): [string, string] => [label, items.join(', ')]),
    ];
    if (unavailable) facts.push(['Unavailable', unavailable]);
    return joinSections([helpSection(name, facts), code ?? undefined]);
  },
});
