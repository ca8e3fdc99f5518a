import { setTimeout as pause } from 'node:timers/promises';
import type { Row } from '../figure.ts';
import { threadClocks } from '../proc.ts';
import { startIdle } from './idle-memory.ts';

const TARGET_PERCENT = 0.1;

export const idleCpu: Row = async function* (sandbox, sizes) {
  const daemon = await startIdle(sandbox, sizes);
  const before = threadClocks(daemon);
  await pause(sizes.idleMs);
  let ns = 0;
  let wakes = 0;
  for (const [thread, clock] of threadClocks(daemon)) {
    ns += clock.ns - (before.get(thread)?.ns ?? 0);
    wakes += clock.wakes - (before.get(thread)?.wakes ?? 0);
  }
  const percent = (100 * ns) / (sizes.idleMs * 1e6);
  yield {
    work: `Idle CPU of all of hub, over ${sizes.idleMs / 1000} s`,
    hub: `${percent.toFixed(3)}% of a core, ${wakes} wake-ups`,
    peer: '',
    target: { text: `under ${TARGET_PERCENT}%`, isMet: percent < TARGET_PERCENT },
  };
};
