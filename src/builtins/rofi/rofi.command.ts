import { z } from 'zod';
import type { ConfigFaults } from '../../cli/call.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';
import { desktopModes } from './modes/desktop.ts';
import { perform } from './perform.ts';
import { parseRofi } from './programs/rofi.ts';

/** A script on a key has nowhere to show the error. */
export const configFaults: ConfigFaults = { tolerateError: true, hideWarnings: true };

export default defineBuiltin({
  name: 'rofi',
  summary: 'Stand in for rofi, with its options and its matching',
  description: 'It supports -dmenu, -show MODE, script modes and -e TEXT.',
  hidden: true,
  args: {
    options: z.array(z.string()).default([]).describe("rofi's options").meta({ rest: true }),
  },
  async run(input, ctx) {
    const { paths, config, request, sharesStdio, prompt } = ctx.hub;
    const call = parseRofi(input.options);
    if (call.kind === 'menu' && !sharesStdio) {
      throw new HubError('usage', 'rofi -dmenu reads stdin, so it runs only from a shell');
    }
    const exitCode = await perform(call, {
      paths,
      signal: ctx.signal,
      show: request.front === 'cli' ? undefined : prompt,
      modes:
        call.kind === 'modes'
          ? { scripts: config.values.rofi_modes, desktop: desktopModes(ctx, call) }
          : undefined,
    });
    if (exitCode !== 0) throw new HubError('failed', 'rofi', { exitCode, quiet: true });
  },
});
