import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PORTAL_APP_ID } from '../../desktop/wayland/shortcut.ts';
import { writeAtomic } from '../../system/files/atomic-write.ts';
import { installation } from '../../system/installation.ts';
import { xdgDir } from '../../system/paths.ts';
import { sendPath } from '../keys/session.ts';
import { desktopExec } from './autostart-files.ts';

/** How hub knows a file that it may replace or remove. */
const MARK = 'Written by hub setup';

const PLACES = {
  // KDE's shortcut launches the entry of this name.
  entry: 'applications/hub.desktop',
  keys: `applications/${PORTAL_APP_ID}.desktop`,
  icon: 'icons/hicolor/scalable/apps/hub.svg',
  bash: 'bash-completion/completions/hub',
  zsh: 'zsh/site-functions/_hub',
  fish: 'fish/vendor_completions.d/hub.fish',
} as const;

/** A row of what `hub setup` prints. */
export interface Change {
  action: 'wrote' | 'left alone' | 'removed';
  file: string;
  note?: string;
}

type SetupFile = keyof typeof PLACES;

function setupPath(file: SetupFile): string {
  return join(xdgDir('XDG_DATA_HOME', '.local/share'), PLACES[file]);
}

function isOurs(path: string): boolean {
  return existsSync(path) && readFileSync(path, 'utf8').includes(MARK);
}

export function launcherEntry(): string {
  return `[Desktop Entry]
Type=Application
Name=hub
Comment=Run any command from one launcher
Exec=${desktopExec([sendPath(), 'toggle'])}
Icon=hub
Categories=Utility;
StartupNotify=false
StartupWMClass=hub
`;
}

/** It only gives hub's keys a name and an icon in the desktop's settings. */
export function portalEntry(): string {
  return launcherEntry().replace(/^StartupWMClass=.*/m, 'NoDisplay=true');
}

export function iconImage(): string {
  return readFileSync(join(installation.root, 'build/icons/hub.svg'), 'utf8');
}

export function writeSetupFile(name: SetupFile, text: string): Change {
  const file = setupPath(name);
  if (existsSync(file) && !isOurs(file))
    return { action: 'left alone', file, note: 'hub did not write it' };
  // Last, as zsh reads a completion's first line.
  writeAtomic(file, `${text.trimEnd()}\n${name === 'icon' ? `<!-- ${MARK} -->` : `# ${MARK}`}\n`);
  return {
    action: 'wrote',
    file,
    ...(name === 'zsh' && { note: `add ${dirname(file)} to fpath` }),
  };
}

export function removeSetupFiles(): string[] {
  const paths = (Object.keys(PLACES) as SetupFile[]).map(setupPath).filter(isOurs);
  for (const path of paths) rmSync(path);
  return paths;
}
