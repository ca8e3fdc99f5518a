import { installCommands } from '../corpus.ts';
import { compare, count, type Row } from '../figure.ts';
import type { Sandbox } from '../sandbox.ts';
import { medians, timed } from '../timing.ts';

export function timeCommand(sandbox: Sandbox): number {
  return timed(() => sandbox.hub('command-1', 'Ada'));
}

export const startUp: Row = async function* (sandbox, { commands, rounds }) {
  installCommands(sandbox, commands);
  const empty = sandbox.write('empty.cjs', '');
  const [hub, node] = await medians(rounds, [
    () => timeCommand(sandbox),
    () => timed(() => sandbox.run([process.execPath, empty])),
  ]);
  const work = `\`hub NAME\`, ${count(commands)} command files`;
  yield compare(work, { unit: 'ms', hub, peer: ['an empty Node script', node], target: 2 });
};
