import { expect, test } from 'vitest';
import { carriedTicks } from '../../../src/run/context/ticks.ts';

const node = (pid) => ({ title: 'node', pid });

test.each([
  ['unchanged', ['a', 'b', 'c'], [0, 2], ['a', 'b', 'c'], [0, 2]],
  ['moved', ['a', 'b'], [1], ['b', 'a'], [0]],
  ['removed', ['a', 'b'], [0], ['b'], []],
  ['changed', [{ title: 'a' }], [0], [{ title: 'a', summary: 'starred' }], [0]],
  ['one of two alike', ['a', 'a'], [1], ['a', 'a'], [1]],
  ['removed, and a namesake is in its place', [node(1), node(2)], [0], [node(2)], []],
])('the tick of an item that is %s', (_, before, rows, after, expected) => {
  const isTicked = carriedTicks(before, rows);
  expect([...after.keys()].filter((row) => isTicked(after[row], row))).toEqual(expected);
});
