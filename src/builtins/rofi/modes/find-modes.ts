import { join, parse } from 'node:path';
import { HubError } from '../../../system/errors.ts';
import { xdgDir } from '../../../system/paths.ts';
import { quoteWord } from '../../../system/words.ts';
import type { ModeName, ModesCall } from '../programs/call.ts';
import { EXIT_DATA_ERROR } from '../programs/rofi.ts';
import { combiMode } from './combi.ts';
import type { Mode, Modes } from './mode.ts';
import { namesIn } from './names-in.ts';
import { scriptMode } from './script.ts';

/** What only the whole of hub can give: its config's modes, and those about the desktop. */
export interface HubModes {
  scripts: Record<string, string>;
  desktop: Record<string, Mode['open']>;
}

/** The files in `~/.config/rofi/scripts`, each under its name with and without its extension. */
function userScripts(): (readonly [name: string, command: string])[] {
  const folder = join(xdgDir('XDG_CONFIG_HOME', '.config'), 'rofi/scripts');
  return namesIn(folder).flatMap((file) =>
    [parse(file).name, file].map((name) => [name, quoteWord(join(folder, file))] as const),
  );
}

export function findModes(call: ModesCall, hub?: HubModes): Modes {
  const scripts = new Map([...userScripts(), ...Object.entries(hub?.scripts ?? {})]);
  const desktop = new Map(Object.entries(hub?.desktop ?? {}));

  function find({ name, command }: ModeName): Mode[] {
    const label = call.setting(`display-${name}`) ?? name;
    const open = command ? undefined : desktop.get(name);
    if (open) return [{ name: label, open }];
    if (name === 'combi' && !command) {
      return [combiMode(label, call.combined.filter((part) => part.name !== name).flatMap(find))];
    }
    const script = command ?? scripts.get(name);
    return script ? [scriptMode(label, script, call.options)] : [];
  }

  // A plugin among the modes that are only switched to is no reason to show nothing.
  const found = call.modes.map(find);
  const [first] = found[call.first] ?? [];
  if (first) return { all: found.flat(), first };
  const known = new Set([...desktop.keys(), 'combi', ...scripts.keys()]);
  throw new HubError('usage', `rofi: there is no mode '${call.modes[call.first]?.name}'`, {
    hint: `The modes are ${[...known].join(', ')}. Add a script with -modi NAME:COMMAND.`,
    exitCode: EXIT_DATA_ERROR,
  });
}
