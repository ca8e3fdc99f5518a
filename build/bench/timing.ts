import { setTimeout as pause } from 'node:timers/promises';

export function percentile(values: readonly number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.ceil(sorted.length * fraction) - 1] ?? Number.NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

type Trial = () => number | Promise<number>;

/** Rounds that fill the caches, and do not count. */
const WARM_UP = 2;

/** The median of each trial. They take turns, so that a slow spell falls on all of them alike. */
export async function medians<const T extends readonly Trial[]>(
  rounds: number,
  trials: T,
): Promise<{ [K in keyof T]: number }> {
  const times = trials.map((): number[] => []);
  for (let round = 0; round < WARM_UP + rounds; round++) {
    for (const [at, trial] of trials.entries()) times[at]?.push(await trial());
  }
  return times.map((all) => median(all.slice(WARM_UP))) as { [K in keyof T]: number };
}

type Condition = () => boolean | Promise<boolean>;

/** Whether the condition came true in time. */
export async function within(
  limitMs: number,
  condition: Condition,
  everyMs = 10,
): Promise<boolean> {
  const deadline = performance.now() + limitMs;
  while (!(await condition())) {
    if (performance.now() > deadline) return false;
    await pause(everyMs);
  }
  return true;
}

export async function until(what: string, condition: Condition, everyMs?: number): Promise<void> {
  if (!(await within(60_000, condition, everyMs))) throw new Error(`waited a minute for ${what}`);
}
