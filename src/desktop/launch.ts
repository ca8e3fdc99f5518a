import { resolve } from 'node:path';
import type { Launch } from '../api/desktop.ts';
import { HubError } from '../base/errors.ts';
import { expandHome } from '../base/paths.ts';
import { assertStartable, startDetached } from './detach.ts';
import type { Preferences } from './preference.ts';
import { terminalCommand } from './terminal.ts';

export function createLaunch(config: Preferences, runDir: string, base = process.env): Launch {
  return async (argv, options = {}) => {
    if (!Array.isArray(argv) || (argv.length === 0 && !options.terminal)) {
      throw new HubError('usage', 'ctx.launch takes a program and its arguments, as an array', {
        hint: "Write ctx.launch(['firefox', url]).",
      });
    }
    const cwd = resolve(runDir, expandHome(options.cwd ?? '.', base));
    const env = { ...base, ...options.env };
    if (options.terminal) {
      assertStartable(argv[0], { cwd, env });
      // A new window is not inside tmux, even when hub is.
      const outside = { ...env, TMUX: undefined, TMUX_PANE: undefined };
      await startDetached(terminalCommand(config, argv, { cwd, env }), { cwd, env: outside });
    } else {
      await startDetached(argv, { cwd, env });
    }
  };
}
