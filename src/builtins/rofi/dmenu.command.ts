import { z } from 'zod';
import { helpSection } from '../../catalog/syntax/help.ts';
import type { ConfigFaults } from '../../cli/call.ts';
import { print } from '../../cli/print.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';
import { dump } from './dump/dump.ts';
import { readForDump } from './input/input.ts';
import { parseOptions } from './programs/hub-dmenu.ts';

const OPTIONS = [
  ['-p TEXT', 'The prompt'],
  ['-mesg TEXT', 'A line of explanation above the rows'],
  ['-i', 'Ignore case'],
  ['-l N', 'Show at most N rows at a time'],
  ['-sep CHAR', 'What separates the rows, in place of a newline'],
  ['-input FILE', 'Read this file, not stdin'],
  ['-filter TEXT', 'The text that the search starts with'],
  ['-dump', 'Print the matches of -filter, best first, and show nothing'],
  [
    '-format TEXT',
    'What to print: s text, i index, d index from 1, q quoted, p no markup, f query, F quoted query',
  ],
  ['-multi-select', 'Allow several rows'],
  ['-no-custom', 'Accept only a row, not typed text'],
  ['-password', 'Hide what is typed'],
  ['-markup-rows', 'Rows are Pango markup'],
  ['-selected-row N', 'Start on this row, counting from 0'],
  ['-select TEXT', 'Start on the row that matches this best'],
  ['-auto-select', 'Do not ask when only one row matches'],
  ['-a ROWS', 'Mark rows as active, as in 0,4:7,-1'],
  ['-u ROWS', 'Mark rows as urgent'],
  ['-kb-custom-1 KEY', 'Accept with this key too, and exit with 10; and so on to 19'],
  ['-sync', 'Read all the input before showing the menu'],
] as const;

/** It uses no setting, and a script on a key has nowhere to show the error. */
export const configFaults: ConfigFaults = { tolerateError: true, hideWarnings: true };

export default defineBuiltin({
  name: 'dmenu',
  summary: 'Choose among the lines of stdin, as rofi -dmenu and dmenu do',
  description: helpSection("It exits with 1 when cancelled, and ignores rofi's styling", OPTIONS),
  hidden: true,
  args: {
    options: z
      .array(z.string())
      .default([])
      .describe('The options above')
      .meta({
        rest: true,
        choices: () =>
          OPTIONS.map(([term, summary]) => ({ value: term.replace(/ .*/, ''), summary })),
      }),
  },
  async run(input, ctx) {
    const { sharesStdio, paths, request } = ctx.hub;
    if (!sharesStdio) {
      const wrong = request.json ? 'has no --json' : 'reads stdin, so it runs only from a shell';
      throw new HubError('usage', `dmenu ${wrong}`, { hint: 'Try: ls | hub dmenu' });
    }
    const options = parseOptions(input.options);
    if (options.dump) return print(1, dump(readForDump(options), options));
    const { runMenu } = await import('./menu/menu.ts');
    const { output, exitCode } = await runMenu(options, paths, ctx.signal);
    if (output) print(1, output);
    if (exitCode !== 0) throw new HubError('failed', 'dmenu', { exitCode, quiet: true });
  },
});
