import { z } from 'zod';
import { defcom } from '../api/command.ts';
import { print } from '../cli/print.ts';
import { complete, type Known } from '../completions/candidates.ts';
import { parseLine } from '../completions/line.ts';
import { formatReply } from '../completions/replies.ts';
import { completionScript, SHELLS } from '../completions/scripts.ts';
import { computeChoices } from '../core/choices.ts';
import { withCommand } from '../core/peek.ts';
import type { Registry } from '../core/registry.ts';
import { type RunScope, scopeOf } from '../core/scope.ts';
import { interceptStdio } from '../core/stdio.ts';

/** The shell is frozen until hub answers. */
const CHOICES_MS = 3000;
const MAX_LINE_CHARS = 100_000;

/** A `choices` function that is slow, fails or prints must not spoil the prompt. */
function choicesIn(scope: RunScope, registry: Registry): Known['choices'] {
  return async (info, { key }, given) => {
    const target = registry.target(info.name);
    if (!target) return [];
    interceptStdio(() => undefined);
    const setup = { ...scope, request: { ...scope.request, command: info.name } };
    const rows = withCommand(setup, target, (command, ctx) =>
      computeChoices(command, key, ctx, given),
    );
    const late = new Promise<[]>((resolve) => setTimeout(resolve, CHOICES_MS, []));
    return Promise.race([rows.catch(() => []), late]);
  };
}

export default defcom({
  name: 'completions',
  summary: 'Print the completion script for bash, zsh or fish',
  group: 'hub',
  hidden: true,
  record: false,
  args: { shell: z.enum(SHELLS).describe('The shell') },
  flags: {
    name: z
      .string()
      .regex(/^\w[\w.-]*$/, 'letters, digits, _, . and -')
      .default('hub')
      .describe('The name that hub is installed under'),
    line: z.string().max(MAX_LINE_CHARS).optional().describe('For the script: a line to complete'),
    word: z.string().default('').describe('For the script: the part that bash replaces'),
  },
  async run({ shell, name, line, word }, ctx) {
    if (line === undefined) return completionScript(shell, name);
    const scope = scopeOf(ctx);
    const registry = await scope.registry();
    const known = { registry, config: scope.config, choices: choicesIn(scope, registry) };
    return print(1, formatReply(shell, await complete(parseLine(line), known), line, word));
  },
});
