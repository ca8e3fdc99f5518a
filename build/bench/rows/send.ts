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
/** Key presses come apart, and the daemon tidies up between them. */
const BETWEEN_MS = 400;

export const send: Row = async function* (sandbox, { commands, rounds }) {
  // The monotonic clock is the same in every process.
  const stamp = `fs.appendFileSync('${sandbox.path('stamps')}', process.hrtime.bigint() + '\\n')`;
  writeCommand(sandbox, 'stamp', `summary: 'Note the time', run: () => ${stamp}`);
  installCommands(sandbox, commands);
  const recipes = Array.from({ length: RECIPES }, (_, index) => `recipe-${index}:\n`);
  sandbox.write('justfile', recipes.join('\n'));
  const just = installed(JUST);
  await startDesktop(sandbox);
  startLauncher(sandbox);

  const [hub, peer] = await medians(rounds, [
    async () => {
      const seen = sandbox.lines('stamps').length;
      await pause(BETWEEN_MS);
      const start = process.hrtime.bigint();
      sandbox.run([HUB_SEND, 'stamp']);
      await until('the run', () => sandbox.lines('stamps').length > seen, 50);
      return Number(BigInt(sandbox.lines('stamps')[seen] ?? 0) - start) / 1e6;
    },
    async () => {
      await pause(BETWEEN_MS);
      return timed(() => sandbox.run([just, `recipe-${RECIPES / 2}`]));
    },
  ]);
  yield compare("`hub-send` to the command's first statement", {
    unit: 'ms',
    hub,
    peer: [`\`just\`, one of ${RECIPES} empty recipes`, peer],
    target: 1,
  });
};
