import { setTimeout as pause } from 'node:timers/promises';
import type { Figure, Row } from '../figure.ts';
import { threadClocks } from '../proc.ts';
import { startIdle } from './idle-memory.ts';

const TARGET_PERCENT = 0.1;

async function watch(daemon: number, ms: number, when: string): Promise<Figure> {
  const before = threadClocks(daemon);
  await pause(ms);
  let ns = 0;
  let wakes = 0;
  for (const [thread, clock] of threadClocks(daemon)) {
    ns += clock.ns - (before.get(thread)?.ns ?? 0);
    wakes += clock.wakes - (before.get(thread)?.wakes ?? 0);
  }
  const percent = (100 * ns) / (ms * 1e6);
  return {
    work: `Idle CPU of all of hub, over ${ms / 1000} s ${when}`,
    hub: `${percent.toFixed(3)}% of a core, ${wakes} wake-ups`,
    peer: '',
    target: { text: `under ${TARGET_PERCENT}%`, isMet: percent < TARGET_PERCENT },
  };
}

/** Chromium tidies up for a while after it starts, so that time is shown apart. */
export const idleCpu: Row = async function* (sandbox, sizes) {
  const daemon = await startIdle(sandbox, sizes);
  yield await watch(daemon, sizes.idleMs, 'soon after starting');
  yield await watch(daemon, 2 * sizes.idleMs, 'after that');
};
