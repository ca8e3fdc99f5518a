import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cacheIn } from '../../../src/extensions/api/cache.ts';
import { withLocalPictures } from '../../../src/extensions/screens/content.ts';
import { ICONS } from '../../../src/extensions/screens/icon-set.ts';
import { createLooks } from '../../../src/extensions/screens/looks.ts';
import { keyOf } from '../../../src/extensions/screens/shortcuts.ts';
import { ROOT, testHome } from '../../support/home.ts';

const looks = createLooks('/assets');

describe.runIf(process.platform === 'linux')('a shortcut', () => {
  test.each([
    [{ modifiers: ['shift', 'cmd'], key: 'c' }, 'Ctrl+Shift+C'],
    [{ modifiers: ['opt'], key: 'arrowUp' }, 'Alt+Up'],
    [{ modifiers: ['cmd', 'ctrl'], key: 'delete' }, 'Ctrl+Backspace'],
    [
      { macOS: { modifiers: ['cmd'], key: 'a' }, Windows: { modifiers: ['alt'], key: 'b' } },
      'Alt+B',
    ],
    ['copy-path', 'Ctrl+Shift+,'],
    ['nonsense', undefined],
    [null, undefined],
  ])('%j is %s', (shortcut, key) => expect(keyOf(shortcut)).toBe(key));
});

test.each([
  ['🍎', '🍎'],
  ['jar.png', '/assets/jar.png'],
  ['file:///a%20b.png', '/a b.png'],
  ['file:///é 100%.png', '/é 100%.png'],
  ['file:///a%2Fb.png', '/a/b.png'],
  [ICONS.MagnifyingGlass, { glyph: 'search' }],
  [ICONS.Number07, { spans: [{ text: '7', bold: true }] }],
  [{ value: ICONS.Gear, tooltip: 'Settings' }, { glyph: 'settings' }],
  [
    { source: ICONS.Star, tintColor: 'raycast-secondary-text' },
    { glyph: 'star', tint: 'secondary' },
  ],
  [
    { source: { light: 'l.png', dark: 'd.png' }, mask: 'circle' },
    { image: { light: '/assets/l.png', dark: '/assets/d.png' }, mask: 'circle' },
  ],
  [{ source: 'https://example.com/a.png', fallback: 'b.png' }, '/assets/b.png'],
  [{ fileIcon: '/' }, { glyph: 'folder' }],
  ['', undefined],
])('the image %j', (image, icon) => expect(looks.icon(image)).toEqual(icon));

test('every member of Icon has a picture', () => {
  const { icons } = JSON.parse(
    readFileSync(`${ROOT}/node_modules/@iconify-json/lucide/icons.json`, 'utf8'),
  );
  const unknown = Object.values(ICONS)
    .map(looks.icon)
    .filter(({ glyph, spans }) => !spans && !icons[glyph]);
  expect(unknown).toEqual([]);
});

test.each([
  ['![a](my%20jar.png "Jar")', '![a](</assets/my jar.png>)'],
  ['<img alt="" src="jar.png" width="9">', '![](</assets/jar.png>)'],
  ['![late](https://example.com/a_(b).png)', 'late'],
  ['`![a](b.png)`\n```\n![a](b.png)\n```', '`![a](b.png)`\n```\n![a](b.png)\n```'],
])('the pictures of %j', (markdown, local) =>
  expect(withLocalPictures(markdown, looks)).toBe(local),
);

test('a Cache keeps namespaces apart, stays within its capacity and drops what is damaged', () => {
  const home = testHome();
  const open = (namespace?: string) => new (cacheIn(home.dir))({ namespace, capacity: 250 });
  const keys = ['a', 'b', 'c'];
  for (const key of keys) open().set(key, key.repeat(100));
  expect(keys.filter(open().has)).toHaveLength(2);

  const other = open('other');
  expect(other.isEmpty).toBe(true);
  other.set('key', 'value');
  expect(open('other').get('key')).toBe('value');
  const [name] = readdirSync(other.storageDirectory);
  truncateSync(`${other.storageDirectory}/${name}`, 8);
  expect(open('other').get('key')).toBeUndefined();
});
