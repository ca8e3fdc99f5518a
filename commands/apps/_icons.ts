import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { type Group, readKeyFile } from './_key-file.ts';
import { dataDirs, userDir } from './_xdg.ts';

/** A launcher row's icon on a dense screen. */
const SIZE = 48;

/** The theme that GTK or KDE is set to. */
export function desktopIconTheme(env: NodeJS.ProcessEnv): string | undefined {
  const read = (file: string, group: string, key: string): string | undefined =>
    readKeyFile(join(userDir('XDG_CONFIG_HOME', '.config', env), file))
      .get(group)
      ?.get(key);
  const theme =
    read('gtk-3.0/settings.ini', 'Settings', 'gtk-icon-theme-name') ??
    read('gtk-4.0/settings.ini', 'Settings', 'gtk-icon-theme-name') ??
    read('kdeglobals', 'Icons', 'Theme');
  return theme?.replaceAll('"', '');
}

/** How badly a folder's icons fit. Scaling down looks far better than scaling up. */
function misfit(folder: Group | undefined): number {
  const size = Number(folder?.get('Size')) * Number(folder?.get('Scale') ?? 1) || 1;
  if (folder?.get('Type') === 'Scalable' && Number(folder.get('MaxSize') ?? size) >= SIZE) return 1;
  return size >= SIZE ? size - SIZE : 1000 + SIZE - size;
}

/** A theme's folders, best size first, then those of the themes that it inherits. */
function themeFolders(theme: string, bases: string[], seen: Set<string>): string[] {
  if (seen.has(theme)) return [];
  seen.add(theme);
  const roots = bases.map((base) => join(base, theme)).filter((root) => existsSync(root));
  const index = roots.map((root) => readKeyFile(join(root, 'index.theme'))).find((f) => f.size > 0);
  const list = (key: string): string[] =>
    index
      ?.get('Icon Theme')
      ?.get(key)
      ?.split(',')
      .map((item) => item.trim())
      .filter(Boolean) ?? [];
  const own = [...list('Directories'), ...list('ScaledDirectories')]
    .sort((a, b) => misfit(index?.get(a)) - misfit(index?.get(b)))
    .flatMap((folder) => roots.map((root) => join(root, folder)));
  const parents = list('Inherits').filter((parent) => parent !== 'hicolor');
  return [...own, ...parents.flatMap((parent) => themeFolders(parent, bases, seen))];
}

/** Finds an icon's file by the Icon Theme Specification. XPM is left out: it cannot be drawn. */
export function iconFinder(
  theme: string | undefined,
  env: NodeJS.ProcessEnv,
): (icon: string) => string | undefined {
  const data = dataDirs(env);
  const bases = [join(env.HOME || homedir(), '.icons'), ...data.map((dir) => join(dir, 'icons'))];
  const seen = new Set<string>();
  // Entries that name a generic icon, such as `utilities-terminal`, count on a stock theme.
  const themes = [theme ?? 'hicolor', 'hicolor', 'Adwaita', 'breeze'];
  const folders = [
    ...themes.flatMap((name) => themeFolders(name, bases, seen)),
    ...bases,
    ...data.map((dir) => join(dir, 'pixmaps')),
  ].filter((folder) => existsSync(folder));

  return (icon) => {
    if (isAbsolute(icon)) return !icon.endsWith('.xpm') && existsSync(icon) ? icon : undefined;
    const name = icon.replace(/\.(png|svg|xpm)$/, '');
    for (const folder of folders) {
      const file = [`${folder}/${name}.png`, `${folder}/${name}.svg`].find((f) => existsSync(f));
      if (file) return file;
    }
    return undefined;
  };
}
