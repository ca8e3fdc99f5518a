/** Gives an extension's runtime the parts of hub that lie above it. */
import { join } from 'node:path';
import { argumentKey, commandName } from '../../catalog/extensions/definition.ts';
import { userFrames } from '../../catalog/typescript/stack.ts';
import { setConfigValue } from '../../config/edit.ts';
import { launcherScheme } from '../../config/theme/scheme.ts';
import { cacheFolder, fileName } from '../../extensions/folders.ts';
import type { Host, Launch } from '../../extensions/host.ts';
import { preferencesOf } from '../../extensions/manifest.ts';
import { createRanker } from '../../picker/ranker/ranker.ts';
import type { BuiltinContext } from '../../run/builtin.ts';
import { SteppedBack } from '../../run/open-views.ts';
import { saveSubtitle } from '../../run/store/extension-marks.ts';
import { savedValues } from '../../run/store/saved-values.ts';
import { HubError } from '../../system/errors.ts';
import { abbreviateHome } from '../../system/paths.ts';
import { openLog } from './log.ts';
import type { Owner } from './preference-form.ts';
import { type Chosen, valuesOf } from './preferences.ts';

export interface HostSetup extends Owner {
  launch: Launch;
  chosen: Chosen;
  /** Whether its `console` goes to stderr, and not to its log. */
  logsAloud: boolean;
}

/** Escape in an alert or a form is an answer, and does not cancel the command. */
function orOnEscape<T>(value: T): (error: unknown) => T {
  return (error) => {
    if (error instanceof SteppedBack) return value;
    throw error;
  };
}

async function findCommand({ hub }: BuiltinContext, name: string): ReturnType<Host['findCommand']> {
  const target = (await hub.registry()).target(name);
  const { extension } = target ?? {};
  const command = extension?.manifest.commands.find(
    (each) => commandName(extension, each) === name,
  );
  if (!target || !command) throw new HubError('failed', `no extension has the command '${name}'`);
  return async (args, launch) => {
    const given = command.arguments.map((each) => [argumentKey(each, command), args[each.name]]);
    return hub.call({ ...target, launch }, Object.fromEntries(given));
  };
}

export function createHost({ launch, chosen, logsAloud, ...owner }: HostSetup): Host {
  const { ctx, extension, command } = owner;
  const { hub } = ctx;
  const { paths } = hub;
  const preferences = preferencesOf(extension.manifest, command);
  const log = openLog(join(cacheFolder(extension, paths), `${fileName(command.name)}.log`));
  return {
    ...{ ctx, paths, extension, command, launch },
    store: savedValues(paths, `hub:extension:${extension.manifest.name}`),
    scheme: () => launcherScheme(hub.config, paths),
    preferences: () => valuesOf(preferences, chosen),
    async editPreferences() {
      const { askFor } = await import('./preference-form.ts');
      await askFor(preferences, chosen, owner).catch(orOnEscape(undefined));
    },
    saveSetting: (key, value) => setConfigValue(paths, key, value),
    setSubtitle: (subtitle) =>
      saveSubtitle(paths, commandName(extension, command), subtitle && hub.masked(subtitle)),
    findCommand: (name) => findCommand(ctx, name),

    show: hub.show,
    confirm: async (prompt) =>
      hub.request.yes || hub.prompt(prompt).then(({ yes }) => yes, orOnEscape(false)),
    // What runs by itself has nobody to tell.
    toast: (toast) => void (launch.background || hub.toast(toast)),
    leave: hub.beforeAct,
    masked: hub.masked,
    enforce: (ms) => hub.enforce(commandName(extension, command), ms),
    search: (rows, query) =>
      createRanker(rows)
        .rank(query)
        .matches.map(({ item }) => item),

    reservesStdout: logsAloud && (Boolean(hub.request.json) || command.mode !== 'no-view'),
    log: (text) => (logsAloud ? hub.print('stderr', text) : log(hub.masked(text))),
    note: (text) => hub.print('stderr', `${text}\n`),
    mask: hub.mask,
    placeOf(error) {
      const frame = userFrames(error).find(({ file }) => !file.includes('/node_modules/'));
      return frame && `${abbreviateHome(frame.file)}:${frame.line}`;
    },
  };
}
