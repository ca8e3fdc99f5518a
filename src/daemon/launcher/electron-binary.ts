import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { installation } from '../../system/installation.ts';
import { joinWords } from '../../system/words.ts';

export type ElectronBinary = { path: string } | { missing: string; installer?: string };

/** Never `require('electron')`: that downloads as a side effect, and prints to stdout. */
export function findElectron(): ElectronBinary {
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override) {
    const names = ['electron', 'Electron.app/Contents/MacOS/Electron'];
    const path = names.map((name) => join(override, name)).find(existsSync);
    return path
      ? { path }
      : { missing: `ELECTRON_OVERRIDE_DIST_PATH (${override}) holds no Electron` };
  }
  let folder: string;
  try {
    folder = dirname(createRequire(installation.cli).resolve('electron/package.json'));
  } catch {
    return { missing: 'the electron package is not installed; install hub again' };
  }
  const note = join(folder, 'path.txt');
  const path = existsSync(note) && join(folder, 'dist', readFileSync(note, 'utf8').trim());
  if (path && existsSync(path)) return { path };
  const installer = join(folder, 'install.js');
  return {
    installer,
    missing: `Electron's binary is not downloaded; run: ${joinWords(['node', installer])}`,
  };
}

/** The command that lets Chromium make its sandbox where user namespaces are restricted. */
export function sandboxFix(binary: string): string {
  const helper = joinWords([join(dirname(binary), 'chrome-sandbox')]);
  return `sudo chown root ${helper} && sudo chmod 4755 ${helper}`;
}

/** Why Electron could not start, from what it printed. */
export function explainCrash(stderr: string, binary: string): string {
  if (/SUID sandbox helper|No usable sandbox|Failed to move to new namespace/.test(stderr)) {
    return `this system keeps Electron from making its sandbox; run: ${sandboxFix(binary)}`;
  }
  if (/Missing X server|cannot open display|Failed to connect to Wayland/i.test(stderr)) {
    return `cannot open the display ${process.env.WAYLAND_DISPLAY ?? process.env.DISPLAY}`;
  }
  const library = /error while loading shared libraries: (\S+):/.exec(stderr)?.[1];
  if (library) return `Electron needs the library ${library}; install it with your package manager`;
  return `Electron exited while starting: ${stderr.trim().split('\n').at(-1) || 'it gave no reason'}`;
}
