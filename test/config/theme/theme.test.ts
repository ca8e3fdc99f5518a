import { describe, expect, test } from 'vitest';
import { loadConfig } from '../../../src/config/load.ts';
import { BUNDLED_THEMES, bundledTheme } from '../../../src/config/theme/bundled.ts';
import { contrast, mix } from '../../../src/config/theme/contrast.ts';
import { parseTheme } from '../../../src/config/theme/theme-file.ts';
import { appearanceOf } from '../../../src/daemon/launcher/appearance.ts';
import { hubPaths } from '../../../src/system/paths.ts';
import { testHome } from '../../support/home.ts';

const FOREST = 'background = "#232A2E"\ntext = "#dca"\n';

test('contrast is as WCAG has it', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54);
  expect(contrast('#ff0000', '#ffffff')).toBeCloseTo(4);
});

test.each(BUNDLED_THEMES.slice(3))('%s can be read, on a selected row too', (name) => {
  const { light, dark } = bundledTheme(name);
  expect(light ?? dark).toBeDefined();
  for (const { background, border: _, ...inks } of [light, dark].filter(Boolean)) {
    for (const behind of [background, mix(background, inks.text, 0.08)]) {
      for (const [ink, hex] of Object.entries(inks))
        expect(contrast(hex, behind), ink).toBeGreaterThanOrEqual(4.5);
    }
  }
});

describe('a theme file', () => {
  test('needs only two colours', () => {
    const { scheme, dark } = parseTheme(FOREST, 'f');
    expect([scheme, dark.background, dark.text]).toEqual(['dark', '#232a2e', '#ddccaa']);
    expect(contrast(dark.muted, dark.background)).toBeGreaterThan(4.5);
    expect(parseTheme('background = "#fff"\ntext = "#000"', 'f').scheme).toBe('light');
  });

  test.each([
    ['', 'f: a theme needs background'],
    ['background = "#000"', 'f: a theme needs text'],
    [`${FOREST}acent = "#fff"`, "f:3: unknown colour 'acent'. Did you mean 'accent'?"],
    [
      `${FOREST}red = "red; display: none"`,
      'f:3: red must be a colour such as "#1e1e2e", not "red;',
    ],
    [`${FOREST}red = 0xff0000`, 'f:3: red must be a colour'],
    ['background = "#000"\ntext = "#111"', 'f:2: text #111111 cannot be read on background'],
  ])('is refused for %j', (source, message) => {
    expect(() => parseTheme(source, 'f')).toThrow(message);
  });
});

describe('[launcher]', () => {
  function read(home, settings: string, last?) {
    home.config(`[launcher]\n${settings}`);
    const paths = hubPaths(home.env);
    return appearanceOf(loadConfig({ paths, env: home.env }), paths, last);
  }

  test.each([
    ['width = 10', 'launcher.width must be a whole number from 400 to 8000, not 10'],
    ['width = "50%"', 'launcher.width must be a whole number from 400 to 8000, not "50%"'],
    ['rows = 4.5', 'launcher.rows must be a whole number from 3 to 50, not 4.5'],
    ['font_size = true', 'launcher.font_size must be a number from 8 to 48, not true'],
    ['position = "up"', 'launcher.position must be one of center, top, bottom'],
  ])('refuses %s', (line, message) => {
    expect(() => read(testHome(), line)).toThrow(`config.toml:2: ${message}`);
  });

  test.each(['forest', 'themes/forest.toml', 'nord'])('finds the file for %s', (name) => {
    const home = testHome();
    for (const file of ['forest', 'nord']) home.write(`.config/hub/themes/${file}.toml`, FOREST);
    expect(read(home, `theme = "${name}"`).appearance.theme.dark.text).toBe('#ddccaa');
  });

  test.each([
    ['theme = "gruvbx"', "there is no theme 'gruvbx'. Did you mean 'gruvbox'?"],
    ['theme = "constructor"', "there is no theme 'constructor'"],
    ['theme = "gone.toml"', 'there is no theme file'],
  ])('names %s, and keeps the last theme', (line, message) => {
    const home = testHome();
    const last = read(home, 'theme = "Catppuccin Mocha"').appearance;
    const { appearance, problems } = read(home, `${line}\nrows = 5`, last);
    expect(appearance).toMatchObject({ theme: { dark: { background: '#1e1e2e' } }, rows: 5 });
    expect(problems).toEqual([
      {
        file: home.path('.config/hub/config.toml'),
        line: 2,
        message: expect.stringContaining(message),
      },
    ]);
  });
});
