import { expect, test } from 'vitest';
import { toContent } from '../../src/run/content.ts';

test('one invalid date in a result does not fail the run', () => {
  const { rows } = toContent([{ due: new Date(0) }, { due: new Date('soon') }]);
  expect(rows).toEqual([['1970-01-01T00:00:00.000Z'], ['Invalid Date']]);
});
