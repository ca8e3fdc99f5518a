import { setTimeout as pause } from 'node:timers/promises';
import { installCommands, writeLines } from '../corpus.ts';
import { rofiBinding, startDesktop, startLauncher } from '../desktop.ts';
import { compare, count, type Row, type Sizes } from '../figure.ts';
import type { Sandbox } from '../sandbox.ts';
import { type Screen, watchScreen } from '../screen.ts';
import { medians } from '../timing.ts';

/** A desktop at rest, with hub on Super+X and rofi on Super+R over as many entries. */
export async function startBoth(sandbox: Sandbox, { commands, settleMs }: Sizes): Promise<Screen> {
  installCommands(sandbox, commands);
  await startDesktop(sandbox, rofiBinding(sandbox, writeLines(sandbox, commands)));
  const screen = await watchScreen(sandbox);
  startLauncher(sandbox);
  await pause(settleMs / 3);
  return screen;
}

export const hotkey: Row = async function* (sandbox, sizes) {
  const screen = await startBoth(sandbox, sizes);
  const [hub, rofi] = await medians(sizes.rounds, [
    () => screen.timeOpening('x'),
    () => screen.timeOpening('r'),
  ]);
  const work = `Hotkey to painted window, ${count(sizes.commands)} entries`;
  yield compare(work, { unit: 'ms', hub, peer: ['rofi', rofi], target: 0.4 });
};
