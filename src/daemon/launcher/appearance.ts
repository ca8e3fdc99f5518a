import type { Config } from '../../config/load.ts';
import { fontProblems } from '../../config/theme/font.ts';
import { chosenTheme } from '../../config/theme/themes.ts';
import { type Appearance, DEFAULT_LAYOUT, SYSTEM_THEME } from '../../protocol/appearance.ts';
import type { Problem } from '../../protocol/command-info.ts';
import type { Paths } from '../../system/paths.ts';

interface AppearanceState {
  appearance: Appearance;
  problems: Problem[];
}

const PLAIN: Appearance = { ...DEFAULT_LAYOUT, theme: SYSTEM_THEME, font: '' };

/** A theme or a font that cannot be used is a problem, and the last one stays. */
export function appearanceOf(config: Config, paths: Paths, last = PLAIN): AppearanceState {
  const { width, rows, position, font_size: fontSize, font: wanted } = config.values.launcher;
  const { theme = last.theme, problems } = chosenTheme(config, paths);
  const ofFont = wanted === last.font ? [] : fontProblems(config);
  const font = ofFont.length > 0 ? last.font : wanted;
  return {
    appearance: { theme, font, fontSize, width, rows, position },
    problems: [...problems, ...ofFont],
  };
}
