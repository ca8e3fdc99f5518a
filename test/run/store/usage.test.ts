import Sqlite from 'better-sqlite3';
import { afterEach, expect, test, vi } from 'vitest';
import { HALF_LIFE_MS } from '../../../src/protocol/usage.ts';
import { MIGRATIONS } from '../../../src/run/store/migrations.ts';
import { countUse, readUsage } from '../../../src/run/store/usage.ts';

afterEach(() => vi.useRealTimers());

test('a run adds one to what the earlier runs still weigh', () => {
  const db = new Sqlite(':memory:').exec(MIGRATIONS.join(';'));
  const runAt = (now: number) => {
    vi.setSystemTime(now);
    countUse(db, 'greet');
    return readUsage(db).entries.greet.count;
  };
  const start = Date.UTC(2026, 0, 1);
  expect([0, 1, 2, 3].map((ms) => runAt(start + ms))).toEqual([1, 2, 3, 4]);
  expect(runAt(start + HALF_LIFE_MS)).toBe(3);
  expect(runAt(start + 30 * HALF_LIFE_MS)).toBe(1);
  // A clock that was set back ages nothing.
  expect(runAt(start)).toBe(2);
});
