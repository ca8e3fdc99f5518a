import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findRepo, nameOf } from '../../../commands/repos/_known.ts';
import { parseStatus } from '../../../commands/repos/_status.ts';

test.each([
  'ada/engine',
  'https://example.test/ada/engine.git',
  'https://user:token@example.test:8443/group/ada/engine/',
  'git@example.test:ada/engine.git',
  'ssh://git@example.test/ada/engine',
  '/srv/ada/engine/.git',
])('%s is ada/engine', (location) => {
  expect(nameOf(location)).toBe('ada/engine');
});

test('a short name must fit one repo only', () => {
  const repos = ['a/x', 'b/x', 'b/y'].map((name) => ({ name }));
  expect(findRepo(repos, 'y').name).toBe('b/y');
  expect(() => findRepo(repos, 'x')).toThrow('a/x or b/x');
});

test('a status keeps any file name whole', () => {
  const path = fc.string({ minLength: 1, unit: fc.constantFrom(...' \n#?1ué"') });
  const property = fc.property(path, (path) => {
    const records = [`1 .M N... 100644 100644 100644 a b ${path}`, `? ${path}`, ''];
    expect(parseStatus(records.join('\0')).changes).toEqual([
      { path, code: '.M' },
      { path, code: '??' },
    ]);
  });
  fc.assert(property, { seed: 1 });
});
