import { z } from 'zod';
import type { Choice } from '../../api/prompts.ts';
import type { Registry } from '../../catalog/registry.ts';
import { commandLine } from '../../catalog/syntax/argv.ts';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import { withStore } from '../../run/store/database.ts';
import { listRuns, type RunFilter, readOutput } from '../../run/store/history.ts';
import type { RunRow } from '../../run/store/runs.ts';
import { duration, localTime, STATUS_ICONS, statusText } from './format.ts';
import { runAgain } from './rerun.ts';
import { cancelRun, findRun, outputOf } from './runs.ts';

const BROWSED_RUNS = 1000;
const common = { icon: '🕘' };

function runs(ctx: BuiltinContext, filter: RunFilter): RunRow[] {
  return withStore(ctx.hub.paths, (db) => listRuns(db, filter));
}

function lineOf(run: RunRow, registry: Registry): string {
  const info = registry.find(run.command);
  return info ? commandLine(info, run.input) : run.command;
}

function runId(status?: string): z.ZodNumber {
  const choices = (ctx: BuiltinContext): Choice[] =>
    runs(ctx, { status, limit: 50 }).map((run) => ({
      value: run.id,
      summary: `${run.command}: ${run.status}`,
    }));
  return z.number().int().describe("The run's id").meta({ choices });
}

export const history = defineBuiltin({
  ...common,
  name: 'history',
  summary: 'List runs, newest first',
  hidden: true,
  args: { search: z.array(z.string()).describe('Words in the name, input, error or output') },
  flags: {
    limit: z
      .number()
      .int()
      .positive()
      .default(50)
      .describe('How many runs to list')
      .meta({ short: 'n' }),
    status: z
      .enum(['running', 'ok', 'failed', 'cancelled', 'timeout'])
      .optional()
      .describe('Only runs with this status')
      .meta({ short: 's' }),
  },
  async run({ search, limit, status }, ctx) {
    const rows = runs(ctx, { words: search, limit, status });
    if (ctx.hub.request.json) return rows;
    const registry = await ctx.hub.registry();
    return rows.map((run) => ({
      id: run.id,
      started: localTime(run.startedAt),
      front: run.front,
      status: statusText(run),
      took: duration(run.durationMs),
      command: lineOf(run, registry),
    }));
  },
});

export const show = defineBuiltin({
  ...common,
  name: 'history show',
  title: 'Output of a run',
  summary: "Print a run's output; by default the latest run's",
  hidden: true,
  args: { id: runId().optional() },
  flags: { follow: z.boolean().describe('Go on printing while it runs').meta({ short: 'f' }) },
  async run({ id: asked, follow }, ctx) {
    const { paths, request, print } = ctx.hub;
    const { id, status } = findRun(paths, asked);
    if (status === 'running' && follow) ctx.progress(`Following run ${id}`);
    let output = '';
    for await (const text of outputOf(paths, id, follow ? ctx.signal : undefined)) {
      if (request.json) output += text;
      else print('stdout', text);
    }
    const run = findRun(paths, id);
    if (request.json) return { ...run, output };
    const ending = [`${run.command}: ${statusText(run)}`, run.status !== 'cancelled' && run.error];
    if (run.status !== 'ok' || ctx.front !== 'cli') {
      print('stderr', `${ending.filter(Boolean).join(': ')}\n`);
    }
    return undefined;
  },
});

export const cancel = defineBuiltin({
  ...common,
  name: 'history cancel',
  summary: 'End a run and every process that it started',
  hidden: true,
  args: { id: runId('running') },
  run: ({ id }, ctx) => cancelRun(ctx.hub.paths, id),
});

export const rerun = defineBuiltin({
  ...common,
  name: 'history rerun',
  summary: 'Run a command again with the same input; by default the latest',
  hidden: true,
  args: { id: runId().optional() },
  run: ({ id }, { hub }) => runAgain(hub, findRun(hub.paths, id)),
});

export const browse = defineBuiltin({
  ...common,
  name: 'runs',
  title: 'Runs',
  summary: 'See what is running and what has run: read, follow, cancel or repeat it',
  keywords: ['history', 'log', 'jobs'],
  async run(_, ctx) {
    const { paths, registry, interactive, request } = ctx.hub;
    if (!interactive || request.json) return ctx.run('history');
    const known = await registry();
    const rows = (): (RunRow & { title: string })[] =>
      runs(ctx, { limit: BROWSED_RUNS })
        .sort((a, b) => Number(b.status === 'running') - Number(a.status === 'running'))
        .map((run) => ({
          ...run,
          title: lineOf(run, known),
          summary: [statusText(run), localTime(run.startedAt), run.front].join(' · '),
          icon: STATUS_ICONS[run.status],
          keywords: run.error ? [run.error.slice(0, 200)] : [],
        }));
    const { id } = await ctx.pick(rows, {
      message: 'Runs',
      preview: (run) =>
        withStore(paths, (db) => readOutput(db, run.id)).text.slice(-4000) + (run.error ?? ''),
      actions: [
        {
          title: 'Run again',
          key: 'Ctrl+R',
          close: true,
          run: (run) => ctx.run('history rerun', { id: run.id }),
        },
        {
          title: 'Cancel the run',
          key: 'Ctrl+X',
          run: (run) => run.status === 'running' && cancelRun(paths, run.id),
        },
      ],
    });
    return ctx.run('history show', { id, follow: true });
  },
});
