import { setTimeout as pause } from 'node:timers/promises';
import { writeCommand } from '../corpus.ts';
import { count, type Row } from '../figure.ts';
import type { Sandbox } from '../sandbox.ts';
import type { Screen } from '../screen.ts';
import { until, within } from '../timing.ts';
import { startBoth } from './hotkey.ts';

/** Nothing matches it, so Enter gives back what arrived. */
const TYPED = 'qzqzjqzq';
const BETWEEN_KEYS_MS = 10;
const ANSWER_MS = 3000;

/** Types into a launcher that is opening, and gives the number of letters that did not arrive. */
async function lostOnce(
  sandbox: Sandbox,
  screen: Screen,
  key: string,
  delay: number,
): Promise<number> {
  const seen = sandbox.lines('chosen').length;
  screen.press('Super', key);
  if (delay > 0) await pause(delay);
  for (const letter of TYPED) {
    screen.press(letter);
    await pause(BETWEEN_KEYS_MS);
  }
  await until('the launcher to open', screen.isCovered);
  // These come once the window is up. They keep Enter from running an entry if all else is lost.
  await pause(100);
  for (const letter of TYPED.replaceAll(/./g, '0')) screen.press(letter);
  screen.press('Return');
  await within(ANSWER_MS, () => sandbox.lines('chosen').length > seen);
  await screen.clear();
  const arrived = (sandbox.lines('chosen')[seen] ?? '').replaceAll('0', '');
  return TYPED.endsWith(arrived) ? TYPED.length - arrived.length : TYPED.length;
}

export const letters: Row = async function* (sandbox, sizes) {
  writeCommand(
    sandbox,
    'echo',
    `summary: 'Note the query', args: { text: z.string() },
    suggest: (text) => [{ title: text, input: { text } }],
    run: ({ text }) => fs.appendFileSync('${sandbox.path('chosen')}', text + '\\n')`,
  );
  const screen = await startBoth(sandbox, sizes);
  for (const delay of [30, 0]) {
    const lost = { x: 0, r: 0 };
    for (let tries = 0; tries < sizes.tries; tries++) {
      for (const key of ['x', 'r'] as const)
        lost[key] += await lostOnce(sandbox, screen, key, delay);
    }
    yield {
      work: `Letters lost when typing starts ${delay} ms after the hotkey, ${sizes.tries} tries`,
      hub: `${lost.x} of ${count(sizes.tries * TYPED.length)}`,
      peer: `rofi: ${lost.r}`,
      target: delay > 0 ? { text: '0', isMet: lost.x === 0 } : undefined,
    };
  }
};
