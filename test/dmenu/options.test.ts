import { expect, test } from 'vitest';
import { parseOptions } from '../../src/dmenu/options.ts';

test.each(['-l', '-selected-row', '-a', '-u'])('%s with an empty variable is unset', (flag) => {
  const without = parseOptions(['-i']);
  expect(parseOptions([flag, '', '-i'])).toEqual(without);
  expect(parseOptions([flag, '-i'])).toEqual(without);
  expect(parseOptions(['-i', flag])).toEqual(without);
  expect(parseOptions([flag, '-1', '-i'])).not.toEqual(without);
});
