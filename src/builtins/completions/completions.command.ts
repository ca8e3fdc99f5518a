import { z } from 'zod';
import type { ConfigFaults } from '../../cli/call.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { writeFully } from '../../system/files/write-fully.ts';
import { complete } from './candidates.ts';
import { choicesIn } from './computed.ts';
import { parseLine } from './line.ts';
import { formatReply } from './replies.ts';
import { completionScript, SHELLS } from './scripts.ts';
import { reserveStdout } from './stdout.ts';

const MAX_LINE_CHARS = 100_000;

/** It runs at every Tab, and as each shell starts. */
export const configFaults: ConfigFaults = { tolerateError: true, hideWarnings: true };

export default defineBuiltin({
  name: 'completions',
  summary: 'Print the completion script for bash, zsh or fish',
  hidden: true,
  args: { shell: z.enum(SHELLS).describe('The shell') },
  flags: {
    name: z
      .string()
      .regex(/^\w[\w.-]*$/, 'letters, digits, _, . and -')
      .default('hub')
      .describe('The name that hub is installed under'),
    line: z
      .string()
      .max(MAX_LINE_CHARS)
      .optional()
      .describe('Used by the completion script: the line to complete'),
    word: z
      .string()
      .default('')
      .describe('Used by the completion script: the part that bash replaces'),
  },
  async run({ shell, name, line, word }, ctx) {
    if (line === undefined) return completionScript(shell, name);
    const { hub } = ctx;
    const registry = await hub.registry();
    const known = { registry, config: hub.config, choices: choicesIn(hub, registry) };
    const reply = hub.sharesStdio ? reserveStdout() : 1;
    return writeFully(
      reply,
      formatReply(shell, await complete(parseLine(line), known), line, word),
    );
  },
});
