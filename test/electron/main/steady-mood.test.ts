import { afterEach, expect, test, vi } from 'vitest';
import { BRIEF_MS, steadyMood } from '../../../electron/main/steady-mood.ts';

afterEach(() => vi.useRealTimers());

const HALF = BRIEF_MS / 2;

test.each([
  ['brief runs', ['running', HALF, 'idle', 'running', HALF, 'idle', BRIEF_MS], []],
  [
    'a long run',
    ['running', HALF, 'running', HALF, 'running', BRIEF_MS, 'idle'],
    ['running', 'idle'],
  ],
  ['failures', ['running', 'failed', 'running', 'failed', 'running', 'idle'], ['failed', 'idle']],
])('%s change the icon only as needed', (_, steps, expected) => {
  vi.useFakeTimers();
  const shown = [];
  const setMood = steadyMood((mood) => shown.push(mood));
  for (const step of steps) {
    if (typeof step === 'number') vi.advanceTimersByTime(step);
    else setMood(step);
  }
  expect(shown).toEqual(expected);
});
