import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeAtomic } from '../../../src/system/files/atomic-write.ts';
import { testHome } from '../../support/home.ts';

test("a link under the draft's name is not written through", () => {
  const home = testHome();
  symlinkSync(home.write('other', 'theirs'), home.path(`.file.${process.pid}.tmp`));
  writeAtomic(home.path('file'), 'ours');
  expect([home.read('file'), home.read('other')]).toEqual(['ours', 'theirs']);
});
