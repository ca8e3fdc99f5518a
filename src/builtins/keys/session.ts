/** What a fragment has to know about this machine. */
import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hyprlandFolder } from '../../desktop/wm/find-backend.ts';
import { usesLua } from '../../desktop/wm/hyprland.ts';
import { installation } from '../../system/installation.ts';
import { xdgDir } from '../../system/paths.ts';
import { which } from '../../system/which.ts';

/** By its path, since a window manager's PATH is often bare. A link outlasts an upgrade. */
export function sendPath(): string {
  const linked = which('hub-send');
  const isOurs = linked && realpathSync(linked) === realpathSync(installation.send);
  return isOurs ? resolve(linked) : installation.send;
}

export async function hyprlandHasLuaConfig(): Promise<boolean> {
  const running = hyprlandFolder(process.env);
  if (running) return usesLua(running);
  return existsSync(join(xdgDir('XDG_CONFIG_HOME', '.config'), 'hypr/hyprland.lua'));
}
