import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, editTextFile, readTextFile } from '../../../src/system/files/text-file.ts';
import { ROOT, testHome } from '../../support/home.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const crlf = (text) => text.replaceAll('\n', '\r\n');
const SAVED_AS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(crlf(text)),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE': (text) => utf16(`\uFEFF${crlf(text)}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE with no BOM': utf16,
  'UTF-16BE with no BOM': (text) => utf16(text).swap16(),
};

test.each(Object.entries(SAVED_AS))('%s is read, and kept by an edit', (_, save) => {
  const file = testHome().write('file', save('a = "é😀"\nb\n'));
  expect(readTextFile(file)).toBe('a = "é😀"\nb\n');
  editTextFile(file, (text) => `${text}c\n`);
  expect(fs.readFileSync(file)).toEqual(save('a = "é😀"\nb\nc\n'));
});

test('any text reads the same however it was saved', () => {
  const lines = fc.array(fc.string({ unit: 'grapheme' }));
  fc.assert(
    fc.property(lines, fc.constantFrom(...Object.values(SAVED_AS)), (lines, save) => {
      const text = ['#', ...lines].join('\n');
      expect(decodeText(save(text), 'f')).toBe(text);
    }),
    { seed: 5 },
  );
});

test.each([
  [Buffer.from('a\ncaf\xe9\n', 'latin1'), 'f:2: this line is not valid UTF-8'],
  [utf16('\uFEFFa\nb').subarray(0, -1), 'f:2: this line is not valid UTF-16LE'],
  [Buffer.alloc(8), 'f:1: a NUL byte, so this is not text'],
])('refuses what it would misread: %#', (bytes, message) => {
  expect(() => decodeText(bytes, 'f')).toThrow(message);
});

test('a missing file is nothing; a folder or a huge file is refused', () => {
  const home = testHome();
  const file = home.write('file', '');
  expect([readTextFile(home.path('no')), readTextFile(join(file, 'no'))]).toEqual([
    undefined,
    undefined,
  ]);
  expect(() => readTextFile(home.dir)).toThrow('it is a folder');
  fs.truncateSync(file, 17 * 2 ** 20);
  expect(() => readTextFile(file)).toThrow('larger than 16 MiB');
});

test('an edit keeps mixed line ends, the mode and a symlink', () => {
  const home = testHome();
  const target = home.write('dotfiles/file', 'a\r\nb\nc\r\n', 0o600);
  fs.symlinkSync(target, home.path('link'));
  editTextFile(home.path('link'), (text) => text.replace('c', 'd'));
  expect(home.read('dotfiles/file')).toBe('a\r\nb\nd\r\n');
  expect(fs.statSync(target).mode & 0o777).toBe(0o600);
  expect(fs.readlinkSync(home.path('link'))).toBe(target);
  expect(fs.readdirSync(home.path('dotfiles'))).toEqual(['file']);
});

test('an edit starts over when an editor saves meanwhile', () => {
  const file = testHome().write('file', 'old\n');
  editTextFile(file, (text) => {
    if (text === 'old\n') fs.writeFileSync(file, 'saved\n');
    return `${text}mine\n`;
  });
  expect(readTextFile(file)).toBe('saved\nmine\n');
});

test('editors at once lose nothing, even after one was killed mid-edit', async () => {
  const home = testHome();
  const editor = (body) =>
    home.exec('tsx', [
      '--eval',
      `import { editTextFile } from '${join(ROOT, 'src/system/files/text-file.ts')}'; ${body}`,
    ]);
  await editor(`editTextFile('file', () => process.kill(process.pid, 'SIGKILL'))`);
  expect(fs.readdirSync(home.dir)).toContain('.file.lock');
  const append = `for (let i = 0; i < 40; i++) editTextFile('file', (text) => text + 'x')`;
  await Promise.all([editor(append), editor(append), editor(append)]);
  expect(home.read('file')).toBe('x'.repeat(120));
});
