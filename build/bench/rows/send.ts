import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { JUST } from '../../../test/support/test-cache.ts';
import { installCommands, writeCommand } from '../corpus.ts';
import { startDesktop, startLauncher } from '../desktop.ts';
import { compare, type Row } from '../figure.ts';
import { installed, ROOT } from '../sandbox.ts';
import { medians, timed, until } from '../timing.ts';

export const HUB_SEND = join(ROOT, 'bin/hub-send');

const RECIPES = 200;
/** Long enough for the daemon to start a spare runner between two presses. */
const APART_MS = 400;
/** With a press and a run of the peer, two of these make a tenth of a second. */
const HELD_MS = 35;

export const send: Row = async function* (sandbox, { commands, rounds }) {
  // The monotonic clock is the same in every process.
  const stamp = `fs.appendFileSync('${sandbox.path('stamps')}', process.hrtime.bigint() + '\\n')`;
  // A command that has just run has a runner of its own, so each single press takes a new one.
  const names = Array.from({ length: 3 * rounds + 3 }, (_, index) => `stamp-${index}`);
  for (const name of ['stamp', ...names]) {
    writeCommand(sandbox, name, `summary: 'Note the time', run: () => ${stamp}`);
  }
  installCommands(sandbox, commands);
  const recipes = Array.from({ length: RECIPES }, (_, index) => `recipe-${index}:\n`);
  sandbox.write('justfile', recipes.join('\n'));
  const just = installed(JUST);
  await startDesktop(sandbox);
  startLauncher(sandbox);

  const press = async (name: string): Promise<number> => {
    const seen = sandbox.lines('stamps').length;
    const start = process.hrtime.bigint();
    sandbox.run([HUB_SEND, name]);
    await until('the run', () => sandbox.lines('stamps').length > seen, 50);
    return Number(BigInt(sandbox.lines('stamps')[seen] ?? 0) - start) / 1e6;
  };
  const rows = [
    ['pressed once', APART_MS, () => names.pop() ?? ''],
    ['pressed ten times a second', HELD_MS, () => 'stamp'],
  ] as const;
  for (const [how, gap, next] of rows) {
    const [hub, peer] = await medians(3 * rounds, [
      () => pause(gap).then(() => press(next())),
      () => pause(gap).then(() => timed(() => sandbox.run([just, `recipe-${RECIPES / 2}`]))),
    ]);
    yield compare(`\`hub-send\` to the command's first statement, ${how}`, {
      unit: 'ms',
      hub,
      peer: [`\`just\`, one of ${RECIPES} empty recipes`, peer],
      target: 1,
    });
  }
};
