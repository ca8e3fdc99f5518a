import { expect, test } from 'vitest';
import { describes } from '../../../src/catalog/typescript/info.ts';
import { createLoader } from '../../../src/catalog/typescript/load.ts';
import { REHEARSAL } from '../../../src/run/runner/rehearsal.ts';

test('the rehearsal is described truly, so it takes the way of a plain run', async () => {
  const command = await createLoader(async () => ({}))(REHEARSAL.target);
  expect(describes(REHEARSAL.target.info, command)).toBe(true);
});
