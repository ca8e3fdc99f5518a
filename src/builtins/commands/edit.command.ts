import { basename, extname } from 'node:path';
import { z } from 'zod';
import { resolveCommand } from '../../catalog/resolve.ts';
import type { ConfigFaults } from '../../cli/call.ts';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';

async function ownCommands(ctx: BuiltinContext): Promise<string[]> {
  const commands = (await ctx.hub.registry()).commands();
  return commands.filter(({ source }) => source !== 'bundled').map(({ name }) => name);
}

/** It is one way to mend a broken config. */
export const configFaults: ConfigFaults = { tolerateError: true };

export default defineBuiltin({
  name: 'edit',
  title: 'Edit command',
  summary: "Open a command's file in your editor",
  icon: '📝',
  args: { name: z.array(z.string()).min(1).describe('The command').meta({ choices: ownCommands }) },
  async run({ name: words }, ctx) {
    const { config, registry: load } = ctx.hub;
    const registry = await load();
    const name = words.join(' ');
    // A file that no longer loads is the one most in need of an editor.
    const broken = registry.folders
      .flatMap(({ files }) => files)
      .find(
        ({ file, lostNames }) =>
          lostNames && [...lostNames, basename(file, extname(file))].includes(name),
      );
    const [problem] = broken?.details().problems ?? [];
    if (problem) return ctx.edit(problem.file, { line: problem.line });

    const { info } = resolveCommand(name.split(' '), registry, config).target;
    if (info.source !== 'bundled') return ctx.edit(info.file);
    throw new HubError(
      'failed',
      `'${info.name}' comes with hub, so an upgrade would undo your edit`,
      {
        hint: `Read it with 'hub show ${info.name}', and override it with 'hub new ${info.name}'.`,
      },
    );
  },
});
