/** From the value of `launcher.theme` to its colours. Loading the config never comes here. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Theme } from '../../protocol/appearance.ts';
import type { Problem } from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';
import { readTextFile } from '../../system/files/text-file.ts';
import { didYouMean } from '../../system/nearest.ts';
import { abbreviateHome, type Paths, resolveWritten } from '../../system/paths.ts';
import type { Config } from '../load.ts';
import { problemAt } from '../lookup.ts';
import { problemOf } from '../mistake.ts';
import { BUNDLED_THEMES, bundledTheme } from './bundled.ts';
import { parseTheme } from './theme-file.ts';

const EXTENSION = /\.toml$/;

function isPath(name: string): boolean {
  return name.includes('/') || EXTENSION.test(name);
}

/** The file that holds the theme, or that would take the place of a bundled one. */
export function themeFile(name: string, paths: Paths): string {
  if (!isPath(name)) return join(paths.config, 'themes', `${name}.toml`);
  return resolveWritten(paths.config, name);
}

/** The bundled themes, then those in the `themes` folder. */
export function themeNames(paths: Paths): string[] {
  const folder = join(paths.config, 'themes');
  const files = existsSync(`${folder}/`) ? readdirSync(folder).sort() : [];
  const own = files.filter((file) => EXTENSION.test(file) && !file.startsWith('.'));
  return [...new Set([...BUNDLED_THEMES, ...own.map((file) => file.replace(EXTENSION, ''))])];
}

/** Throws a `usage` error if there is no such theme, and a `file` error for a mistake in it. */
export function loadTheme(name: string, paths: Paths): Theme {
  const file = themeFile(name, paths);
  const source = readTextFile(file);
  const theme = source === undefined ? bundledTheme(name) : parseTheme(source, file);
  if (theme) return theme;
  if (isPath(name)) throw new HubError('usage', `there is no theme file ${abbreviateHome(file)}`);
  const names = themeNames(paths);
  const hint = didYouMean(name, names) ?? `The themes are ${names.join(', ')}.`;
  throw new HubError('usage', `there is no theme '${name}'`, { hint });
}

/** The config's theme, or else what is wrong with it. */
export function chosenTheme(config: Config, paths: Paths): { theme?: Theme; problems: Problem[] } {
  try {
    return { theme: loadTheme(config.values.launcher.theme, paths), problems: [] };
  } catch (error) {
    if (!(error instanceof HubError)) throw error;
    const problem = problemOf(error, paths.config);
    if (error.kind === 'file') return { problems: [problem] };
    return { problems: [problemAt(config.layers, ['launcher', 'theme'], problem.message)] };
  }
}
