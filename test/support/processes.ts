import { expect } from 'vitest';
import { identify } from '../../src/system/processes.ts';
import type { Home } from './home.ts';

export const isRunning = (pid: number) => identify(pid) !== undefined;

/** Waits for a command to write a line to a file in the home, and gives the numbers on it. */
export async function pidsIn(home: Home, file: string) {
  await expect.poll(() => home.read(file)).toMatch(/\d\n/);
  return home.read(file).trim().split(/\s+/).map(Number);
}

export async function expectGone(...pids: number[]) {
  await expect.poll(() => pids.filter(isRunning)).toEqual([]);
}

export const GREET = `export default defcom({
  name: 'greet',
  summary: 'Say hello',
  args: { who: z.string().describe('Whom to greet') },
  flags: { loud: z.boolean().default(false).meta({ short: 'l' }) },
  run: ({ who, loud }) => (loud ? \`HELLO, \${who}!\` : \`Hello, \${who}\`),
});`;

/** The source of a file of commands, from each name to the rest of its definition. */
export function commands(definitions: Record<string, string>) {
  const items = Object.entries(definitions).map(
    ([name, rest]) => `defcom({ name: '${name}', summary: 'About ${name}', ${rest} })`,
  );
  return `import * as fs from 'node:fs';
const note = (file, text) => fs.appendFileSync(process.env.HOME + '/' + file, text + '\\n');
export default [${items.join(',\n')}];`;
}

/** Starts a shell, a child of it and one in a session of its own, and writes all three pids. */
export const PROCESS_TREE = `run: (_, ctx) => ctx.sh\`sh -c \${'trap "" TERM; sleep 600 & a=$!; setsid sleep 600 & echo $$ $a $! > $HOME/tree; wait'}\``;

/**
 * For `commands`: `limited` times out with such a tree under it, however slowly that starts. Its
 * need plants the tree, as a need shares its caller's signal and comes before the clock.
 */
export const limitedTree = (tree = PROCESS_TREE) => ({
  plant: `async run(_, ctx) {
    fs.writeFileSync(process.env.HOME + '/tree', '');
    ({ ${tree} }).run(_, ctx).catch(() => {});
    while (!fs.readFileSync(process.env.HOME + '/tree').length) await ctx.sh\`sleep 0.02\`;
  }`,
  limited: "needs: ['plant'], timeout: 100, run: () => new Promise(() => {})",
});
