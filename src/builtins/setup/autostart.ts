import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { HubError } from '../../system/errors.ts';
import { writeAtomic } from '../../system/files/atomic-write.ts';
import { readTextFile } from '../../system/files/text-file.ts';
import { installation } from '../../system/installation.ts';
import { homeDir, xdgDir } from '../../system/paths.ts';
import {
  commandIn,
  desktopEntry,
  LAUNCHD_LABEL,
  launchdAgent,
  MARK,
  SYSTEMD_TARGET,
  systemdUnit,
} from './autostart-files.ts';

export const AUTOSTART_METHODS = ['xdg', 'systemd', 'launchd'] as const;
export type AutostartMethod = (typeof AUTOSTART_METHODS)[number];

export const usualAutostart = (): AutostartMethod =>
  process.platform === 'darwin' ? 'launchd' : 'xdg';

function fileFor(method: AutostartMethod, env: NodeJS.ProcessEnv): string {
  const config = xdgDir('XDG_CONFIG_HOME', '.config', env);
  return {
    xdg: join(config, 'autostart/hub.desktop'),
    systemd: join(config, 'systemd/user/hub.service'),
    launchd: join(homeDir(env), `Library/LaunchAgents/${LAUNCHD_LABEL}.plist`),
  }[method];
}

/** The link that `systemctl --user enable` would make; making it needs no running systemd. */
function wantsLink(unit: string): string {
  return join(dirname(unit), `${SYSTEMD_TARGET}.wants/hub.service`);
}

function isOurs(file: string): boolean {
  return readTextFile(file)?.includes(MARK) === true;
}

/** Node is named by its path, since a session's PATH seldom has the one from nvm. */
function autostartText(method: AutostartMethod): string {
  const start = [process.execPath, installation.cli, 'start'];
  if (method === 'xdg') return desktopEntry(start);
  return (method === 'systemd' ? systemdUnit : launchdAgent)([...start, '--foreground']);
}

/** The entries that hub wrote, each with the Node and the hub that it starts. */
export function autostartEntries(
  env: NodeJS.ProcessEnv,
): { method: AutostartMethod; file: string; programs: string[] }[] {
  return AUTOSTART_METHODS.flatMap((method) => {
    const file = fileFor(method, env);
    const text = readTextFile(file);
    return text?.includes(MARK) ? { method, file, programs: commandIn(text).slice(0, 2) } : [];
  });
}

/** Removes what hub wrote, and gives the files. */
export async function disableAutostart(
  env: NodeJS.ProcessEnv,
  methods: readonly AutostartMethod[] = AUTOSTART_METHODS,
): Promise<string[]> {
  const files = methods.map((method) => fileFor(method, env)).filter(isOurs);
  for (const file of files) {
    rmSync(file);
    if (file === fileFor('systemd', env)) rmSync(wantsLink(file), { force: true });
  }
  return files;
}

/** Makes hub start at login, and gives the file written. */
export async function enableAutostart(
  env: NodeJS.ProcessEnv,
  method: AutostartMethod = usualAutostart(),
): Promise<string> {
  const file = fileFor(method, env);
  if (existsSync(file) && !isOurs(file)) {
    throw new HubError('failed', `${file} exists, and hub did not write it`, {
      hint: 'Move it away, then try again.',
    });
  }
  writeAtomic(file, autostartText(method));
  if (method === 'systemd') {
    mkdirSync(dirname(wantsLink(file)), { recursive: true });
    rmSync(wantsLink(file), { force: true });
    symlinkSync('../hub.service', wantsLink(file));
  }
  return file;
}
