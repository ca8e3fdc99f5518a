import { readFileSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bundles, pngIn } from '../../../commands/apps/_bundles.ts';
import { desktopIconTheme, iconFinder } from '../../../commands/apps/_icons.ts';
import { installedApplications } from '../../../commands/apps/_installed.ts';
import { parseKeyFile, splitList } from '../../../commands/apps/_key-file.ts';
import { testHome } from '../../support/home.ts';

const entry = (...lines: string[]) =>
  ['[Desktop Entry]', 'Type=Application', 'Name=App', 'Exec=app', ...lines, ''].join('\n');

function desktop() {
  const home = testHome();
  const env = { ...home.env, XDG_DATA_DIRS: home.path('system') };
  return {
    home,
    env,
    user: (name, text) => home.write(`.local/share/applications/${name}.desktop`, text),
    system: (name, text) => home.write(`system/applications/${name}.desktop`, text),
    apps: (extra = {}) => installedApplications({ ...env, ...extra }),
  };
}

describe('desktop entries', () => {
  test("the user's file decides for its id, even when it hides the application", () => {
    const { user, system, apps } = desktop();
    for (const id of ['quiet', 'deleted', 'renamed', 'kde/tool']) system(id, entry());
    user('quiet', entry('NoDisplay=true'));
    user('deleted', '[Desktop Entry]\nHidden=true');
    user('renamed', entry('Name=Mine'));
    expect(apps().map(({ id, name, listed }) => [id, name, listed])).toEqual([
      ['quiet', 'App', false],
      ['renamed', 'Mine', true],
      ['kde-tool', 'App', true],
    ]);
  });

  test.each([
    ['OnlyShowIn=GNOME;', 'ubuntu:GNOME', true],
    ['OnlyShowIn=GNOME;', 'i3', false],
    ['OnlyShowIn=GNOME;', undefined, false],
    ['NotShowIn=KDE;i3;', 'i3', false],
    ['NotShowIn=KDE;', 'i3', true],
    ['OnlyShowIn=GNOME;\nNotShowIn=Budgie;', 'Budgie:GNOME', false],
  ])('%j on %s', (lines, XDG_CURRENT_DESKTOP, listed) => {
    const { user, apps } = desktop();
    user('app', entry(lines));
    expect(apps({ XDG_CURRENT_DESKTOP })[0].listed).toBe(listed);
  });

  test('names follow the locale, and the plain name still finds it', () => {
    const { user, apps } = desktop();
    user('app', entry('Name[sr]=a', 'Name[sr@latin]=b', 'Name[sr_RS]=c'));
    const locales = ['sr_RS.UTF-8@latin', 'sr_ME@latin', 'sr_ME.UTF-8', 'de_DE'];
    expect(locales.map((LC_MESSAGES) => apps({ LC_MESSAGES })[0].name)).toEqual([
      'c',
      'b',
      'a',
      'App',
    ]);
    expect(apps({ LANG: 'sr' })[0].keywords).toContain('App');
  });

  test('only listed and complete actions count', () => {
    const { user, apps } = desktop();
    const action = (id, body) => `[Desktop Action ${id}]\n${body}`;
    const groups = [
      action('a', 'Name=A\nExec=app -a'),
      action('b', 'Exec=app'),
      action('c', 'Name=C\nExec=c'),
    ];
    user('app', entry('Actions=a;b;missing;', ...groups));
    const [app] = apps();
    expect(app.actions).toMatchObject([{ id: 'a', name: 'A' }]);
    expect(app.commands([], 'a')).toEqual([['app', '-a']]);
  });

  test('an entry without Exec is activated over D-Bus', () => {
    const { user, apps } = desktop();
    user('org.x.App', entry('Exec=', 'DBusActivatable=true'));
    expect(apps()[0].commands([])).toEqual([['gapplication', 'launch', 'org.x.App']]);
  });

  test.each([
    ['Exec=/opt/bin/tool %U', ['app', 'tool']],
    ['Exec=kitty -e htop', ['app']],
    ['StartupWMClass=Tool', ['Tool', 'app']],
    ['Terminal=true', []],
  ])('with %s, its windows are %j', (line, classes) => {
    const { user, apps } = desktop();
    user('app', entry(line));
    expect(apps()[0].windowClasses()).toEqual(classes);
  });

  test('a file reads the same however it was saved', () => {
    const { user, apps } = desktop();
    const text = entry('Name = Éditeur  ');
    user('a', `\ufeff${text.replaceAll('\n', '\r\n')}`);
    user('b', Buffer.from(`\ufeff${text}`, 'utf16le'));
    user('c', Buffer.from(`\ufeff${text}`, 'utf16le').swap16());
    user('d', `# comment\n\n${text.trimEnd()}`);
    user('e', text.replaceAll('\n', '\r'));
    user('f', Buffer.from(text, 'utf16le'));
    user('g', Buffer.from(`${text}Name[ru]=\xf2\xc5\xc4\n`, 'latin1'));
    user('h', Buffer.concat([Buffer.from(text), Buffer.from('# \xe9\n', 'latin1')]));
    expect(apps({ LANG: 'ru_RU' }).map(({ name }) => name)).toEqual(Array(8).fill('Éditeur'));
  });

  test('list-apps and open-app name a file that is guessed at or left out', async () => {
    const { home, env, user } = desktop();
    const [old, nameless] = [
      user('a', Buffer.from(entry('Name=Café'), 'latin1')),
      user('b', entry('Name=')),
    ];
    user('masked', '[Desktop Entry]\nNoDisplay=true');
    const incomplete = `${nameless}: its [Desktop Entry] needs Type, Name and Exec`;
    expect(await home.hub(['list-apps'], { env })).toMatchObject({
      stdout: expect.stringContaining('Café'),
      stderr: `${old}: it is not UTF-8, and was read as Latin-1\n${incomplete}`,
    });
    expect((await home.hub(['open-app', 'b'], { env })).stderr).toContain(incomplete);
  });

  test('broken files and links hide no other, and a change is seen', () => {
    const { home, user, apps } = desktop();
    user('good', entry());
    user('link', entry('Type=Link'));
    user('binary', Buffer.alloc(100));
    user('huge', entry(`Comment=${'x'.repeat(2 ** 20)}`));
    symlinkSync('.', home.path('.local/share/applications/loop'));
    symlinkSync('nowhere', home.path('.local/share/applications/gone.desktop'));
    expect(apps().map(({ id }) => id)).toEqual(['good']);
    user('good', entry('Name=Better'));
    expect(apps()[0].name).toBe('Better');
  });

  test('escaped values and lists come back as they were', () => {
    const item = fc.string({ minLength: 1 }).filter((text) => text === text.trim());
    const property = fc.property(fc.array(item), fc.string(), (items, noise) => {
      const value = items.map((text) => `${text.replace(/[\\;]/g, '\\$&')};`).join('');
      expect(splitList(parseKeyFile(`${noise}\n[G]\nK=${value}`).get('G').get('K'))).toEqual(items);
    });
    fc.assert(property, { seed: 1 });
  });
});

test('an icon comes from the theme, its parents, hicolor, then pixmaps, at the best size', () => {
  const { home, env } = desktop();
  const sizes = ['16', '64', '256'];
  const theme = (name, inherits) =>
    home.write(
      `system/icons/${name}/index.theme`,
      `[Icon Theme]\nInherits=${inherits}\nDirectories=${sizes}\n${sizes.map((size) => `[${size}]\nSize=${size}`).join('\n')}`,
    );
  theme('Mine', 'hicolor,Parent');
  theme('Parent', 'Mine');
  theme('hicolor', '');
  home.write('.config/gtk-3.0/settings.ini', '[Settings]\ngtk-icon-theme-name = Mine\n');
  for (const loser of ['Mine/16/a', 'Mine/256/a', 'hicolor/64/a', 'hicolor/64/b']) {
    home.write(`system/icons/${loser}.png`, '');
  }
  const winners = [
    'system/icons/Mine/64/a.png',
    'system/icons/Parent/16/b.svg',
    '.local/share/icons/hicolor/256/org.x.c.png',
    'system/pixmaps/d.png',
    'own.png',
  ].map((path) => home.write(path, ''));

  const find = iconFinder(desktopIconTheme(env), env);
  expect(['a', 'b', 'org.x.c', 'd.png', home.path('own.png')].map(find)).toEqual(winners);
  expect(['none', '/no/such.png'].map(find)).toEqual([undefined, undefined]);
});

describe('macOS bundles', () => {
  test('are found one folder deep, with the PNG from their icon', () => {
    const home = testHome();
    const png = Buffer.from('\x89PNG image', 'latin1');
    const icns = Buffer.concat([
      Buffer.from('icns\0\0\0\0ic07\0\0\0'),
      Buffer.of(png.length + 8),
      png,
    ]);
    const contents = 'Applications/Tools/My Tool.app/Contents';
    home.write(`${contents}/Info.plist`, '<key>CFBundleIconFile</key>\n<string>tool.icns</string>');
    home.write(`${contents}/Resources/tool.icns`, icns);
    home.write(`${contents}/Inner.app/Contents/Info.plist`, '');

    const [app, ...others] = bundles(home.env);
    expect(others.map(({ id }) => id)).not.toContain('Inner');
    expect(app.commands([])).toEqual([['open', '-a', home.path('Applications/Tools/My Tool.app')]]);
    expect(readFileSync(app.icon)).toEqual(png);
  });

  test('a damaged icon file has no image', () => {
    const property = fc.property(
      fc.uint8Array({ maxLength: 64 }),
      (bytes) => !pngIn(Buffer.from(bytes)),
    );
    fc.assert(property, { seed: 1 });
  });
});
