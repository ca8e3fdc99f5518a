import { z } from 'zod';
import { save } from '../../config/save.ts';
import { loadTheme, themeNames } from '../../config/theme/themes.ts';
import { tellDaemon } from '../../protocol/tell-daemon.ts';
import { type BuiltinContext, defineBuiltin, type Hub } from '../../run/builtin.ts';
import { configAccess } from '../config/config-access.ts';
import { themeRow } from './rows.ts';

function themesOnOffer({ paths, config }: Hub): string[] {
  const names = themeNames(paths);
  const current = config.values.launcher.theme;
  return current === '' || names.includes(current) ? names : [...names, current];
}

/** The list stays up, and with it the preview, until `use` has made the choice last. */
function pickTheme(hub: Hub, use: (name: string) => Promise<string>): Promise<string> {
  const current = hub.config.values.launcher.theme;
  const names = themesOnOffer(hub);
  const rows = names.map((name) => themeRow(name, name === current, hub.paths));
  const selected = Math.max(0, names.indexOf(current));
  return new Promise((resolve, reject) => {
    const view = hub.show(
      { kind: 'pick', message: 'Choose a theme', rows, selected },
      {
        closed: reject,
        async answer(answer) {
          const name = answer.kind === 'pick' ? answer.ids?.[0] : undefined;
          if (name === undefined) return;
          resolve(await use(name));
          view.close();
        },
      },
    );
  });
}

export default defineBuiltin({
  name: 'theme',
  title: 'Choose a theme',
  icon: '🎨',
  summary: "Change the launcher's colours, with a preview",
  args: {
    name: z
      .string()
      .min(1)
      .optional()
      .describe('A theme, or the path of a theme file from the config folder')
      .meta({ choices: (ctx: BuiltinContext) => themesOnOffer(ctx.hub) }),
  },
  flags: {
    list: z.boolean().default(false).describe('Print the names of the themes'),
  },
  run({ name, list }, ctx) {
    const { hub } = ctx;
    const use = async (chosen: string): Promise<string> => {
      loadTheme(chosen, hub.paths);
      const target = { local: false, host: false, project: false };
      const file = await save(['launcher', 'theme'], chosen, target, configAccess(ctx));
      await tellDaemon(hub.paths, 'reload');
      return `Set the theme to ${chosen} in ${file}`;
    };
    if (list || (name === undefined && !hub.interactive)) return themesOnOffer(hub);
    return name === undefined ? pickTheme(hub, use) : use(name);
  },
});
