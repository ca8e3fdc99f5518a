import { installCommands } from '../corpus.ts';
import { compare, count, type Row } from '../figure.ts';
import type { Sandbox } from '../sandbox.ts';
import { medians, timed } from '../timing.ts';

export function timeCommand(sandbox: Sandbox): number {
  return timed(() => sandbox.hub('command-1', 'Ada'));
}

export const startUp: Row = async function* (sandbox, { commands, rounds }) {
  const empty = sandbox.write('empty.cjs', '');
  for (const [files, target] of [
    [Math.max(commands / 10, 2), 2],
    [commands, 2.3],
  ] as const) {
    installCommands(sandbox, files);
    const [hub, node] = await medians(3 * rounds, [
      () => timeCommand(sandbox),
      () => timed(() => sandbox.run([process.execPath, empty])),
    ]);
    const work = `\`hub NAME\`, ${count(files)} command files`;
    yield compare(work, { unit: 'ms', hub, peer: ['an empty Node script', node], target });
  }
};
