import { setTimeout as pause } from 'node:timers/promises';
import { installCommands, writeLines } from '../corpus.ts';
import { startDesktop, startLauncher } from '../desktop.ts';
import { compare, count, type Figure, type Row, type Sizes } from '../figure.ts';
import { pssMegabytes } from '../proc.ts';
import type { Sandbox } from '../sandbox.ts';
import { type Screen, watchScreen } from '../screen.ts';
import { medians, timed } from '../timing.ts';
import { dumpArguments } from './dump.ts';
import { probeKeystrokes } from './keystroke.ts';
import { timeCommand } from './start-up.ts';

const FACTOR = 10;
const PRINT_PEAK = `process.on('exit', () => require('fs').writeSync(1, ' ' + process.resourceUsage().maxRSS));`;

type Measures = { work: string; unit: 'ms' | 'MB'; value: number }[];

async function overLines(sandbox: Sandbox, lines: number, { rounds }: Sizes): Promise<Measures> {
  const stdin = writeLines(sandbox, lines);
  const probe = probeKeystrokes(sandbox, 'hub', stdin);
  const dump = (...options: string[]): string =>
    sandbox.run([process.execPath, ...options, ...dumpArguments('python')], { stdin });
  const [dumpMs] = await medians(Math.ceil(rounds / 3), [() => timed(dump)]);
  const peak = dump('-r', sandbox.write('peak.cjs', PRINT_PEAK)).split(' ').at(-1);
  return [
    { work: 'Peak memory of ranking', unit: 'MB', value: probe.peakMegabytes },
    { work: '`-dump`', unit: 'ms', value: dumpMs },
    { work: 'Peak memory of `-dump`', unit: 'MB', value: Number(peak) / 1024 },
  ];
}

async function overCommands(
  sandbox: Sandbox,
  screen: Screen,
  commands: number,
  { rounds, settleMs }: Sizes,
): Promise<Measures> {
  installCommands(sandbox, commands);
  const [startUp] = await medians(rounds, [() => timeCommand(sandbox)]);
  const daemon = startLauncher(sandbox);
  const [opening] = await medians(rounds, [() => screen.timeOpening('x')]);
  await pause(settleMs);
  const megabytes = pssMegabytes(daemon);
  sandbox.hub('stop');
  return [
    { work: '`hub NAME`', unit: 'ms', value: startUp },
    { work: 'Hotkey to painted window', unit: 'ms', value: opening },
    { work: 'Idle memory', unit: 'MB', value: megabytes },
  ];
}

async function* atBothSizes(
  size: number,
  things: string,
  measure: (size: number) => Promise<Measures>,
): AsyncIterable<Figure> {
  const small = await measure(size);
  for (const [at, { work, unit, value }] of (await measure(size * FACTOR)).entries()) {
    yield compare(`${work}, ${count(size * FACTOR)} ${things}`, {
      unit,
      hub: value,
      peer: [`at ${count(size)}`, small[at]?.value ?? Number.NaN],
      target: FACTOR,
    });
  }
}

/** A p95 swings with the machine's speed, so the two sizes take turns. */
async function keystrokes(sandbox: Sandbox, lines: number): Promise<Figure> {
  const trial = (size: number): (() => number) => {
    const file = writeLines(sandbox, size);
    return () => probeKeystrokes(sandbox, 'hub', file).p95;
  };
  const [small, hub] = await medians(5, [trial(lines), trial(lines * FACTOR)]);
  const work = `p95 of a keystroke, ${count(lines * FACTOR)} lines`;
  return compare(work, { unit: 'ms', hub, peer: [`at ${count(lines)}`, small], target: FACTOR });
}

export const growth: Row = async function* (sandbox, sizes) {
  yield await keystrokes(sandbox, sizes.lines);
  yield* atBothSizes(sizes.lines, 'lines', (lines) => overLines(sandbox, lines, sizes));
  await startDesktop(sandbox);
  const screen = await watchScreen(sandbox);
  yield* atBothSizes(sizes.commands, 'commands', (commands) =>
    overCommands(sandbox, screen, commands, sizes),
  );
};
