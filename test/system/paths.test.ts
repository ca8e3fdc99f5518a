import { expect, test } from 'vitest';
import { resolveWritten } from '../../src/system/paths.ts';

test.each([
  ['~/a', '/home/ada/a'],
  ['$HOME', '/home/ada'],
  ['${HOME}/a', '/home/ada/a'],
  ['a/$HOME', '/base/a/$HOME'],
  ['$HOMEBREW_PREFIX/a', '/base/$HOMEBREW_PREFIX/a'],
  ['$HOME.old', '/base/$HOME.old'],
])('the written path %s is %s', (written, path) => {
  expect(resolveWritten('/base', written, { HOME: '/home/ada' })).toBe(path);
});
