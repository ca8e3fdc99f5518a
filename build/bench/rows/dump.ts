import { QUERIES, writeLines } from '../corpus.ts';
import { compare, count, type Row } from '../figure.ts';
import { HUB, installed } from '../sandbox.ts';
import { medians, timed } from '../timing.ts';

export function dumpArguments(query: string): string[] {
  return [HUB, 'dmenu', '-i', '-filter', query, '-dump'];
}

export const dump: Row = async function* (sandbox, { lines, rounds }) {
  const stdin = writeLines(sandbox, lines);
  const fzf = installed('fzf');
  const meanOver = (argvOf: (query: string) => string[]) => (): number =>
    timed(() => {
      for (const query of QUERIES) sandbox.run(argvOf(query), { stdin });
    }) / QUERIES.length;
  const [hub, peer] = await medians(Math.ceil(rounds / 3), [
    meanOver((query) => [process.execPath, ...dumpArguments(query)]),
    meanOver((query) => [fzf, '-f', query]),
  ]);
  const work = `\`hub dmenu -filter Q -dump\`, ${count(lines)} lines, whole process`;
  yield compare(work, { unit: 'ms', hub, peer: ['`fzf -f`', peer], target: 1.5 });
};
