import { z } from 'zod';
import {
  settleBindings,
  unknownCommands,
  wantedBindings,
  workspaceBindings,
} from '../../catalog/bindings.ts';
import { definedWorkspaces } from '../../desktop/workspaces/workspace-list.ts';
import { orgProblems, workspacesFile } from '../../desktop/workspaces/workspaces.ts';
import { formatKey, parseKey } from '../../protocol/accelerator.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { joinWords } from '../../system/words.ts';
import { configFragment, TARGETS } from './fragment.ts';
import { hyprlandHasLuaConfig, sendPath } from './session.ts';

export default defineBuiltin({
  name: 'keys',
  title: 'Key bindings',
  summary: "List the key bindings, or print them for a window manager's config",
  icon: '⌨️',
  flags: { for: z.enum(TARGETS).optional().describe('Print a config fragment for this program') },
  async run({ for: target }, ctx) {
    const { paths, config, warn, registry } = ctx.hub;
    const { commands, unavailable } = await registry();
    const usable = commands().filter((command) => !unavailable(command));
    const file = workspacesFile(paths);
    const { bindings, problems } = settleBindings([
      ...wantedBindings(usable, config),
      ...workspaceBindings(definedWorkspaces(file, process.env), file),
    ]);

    warn([...problems, ...unknownCommands(bindings, commands(), config), ...orgProblems(paths)]);

    if (!target) {
      return bindings.map(({ key, words, origin }) => ({
        key: formatKey(parseKey(key)),
        command: joinWords(words),
        origin,
      }));
    }
    const send = sendPath();
    const isLua = target === 'hyprland' && (await hyprlandHasLuaConfig());
    return configFragment(
      isLua ? 'hyprland-lua' : target,
      bindings.map(({ key, words }) => ({ key, argv: [send, ...words] })),
    );
  },
});
