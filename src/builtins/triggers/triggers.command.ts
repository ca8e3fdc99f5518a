import { z } from 'zod';
import type { Command } from '../../api/command.ts';
import { formatProblem } from '../../protocol/command-info.ts';
import { tellDaemon } from '../../protocol/tell-daemon.ts';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';
import { didYouMean } from '../../system/nearest.ts';
import { warn } from '../../system/warn.ts';
import { localTime } from '../history/format.ts';
import { type BoundTrigger, collectTriggers } from './collect.ts';
import { triggerMemory } from './state.ts';
import { nextDue } from './timing.ts';

async function allTriggers(ctx: BuiltinContext): Promise<BoundTrigger[]> {
  const { registry, config, paths } = ctx.hub;
  const { triggers, problems } = collectTriggers(await registry(), config, paths);
  for (const problem of problems) warn(formatProblem(problem));
  return triggers;
}

async function triggeredCommands(ctx: BuiltinContext): Promise<string[]> {
  return [...new Set((await allTriggers(ctx)).map(({ info }) => info.name))];
}

export const list = defineBuiltin({
  name: 'triggers',
  title: 'Triggers',
  summary: 'List the triggers, with when each last fired and fires next',
  icon: '⏰',
  async run(_, ctx) {
    const { paths, request } = ctx.hub;
    const memory = triggerMemory(paths);
    const now = Date.now();
    const iso = (time: number | undefined): string | null =>
      time ? new Date(time).toISOString() : null;
    const rows = (await allTriggers(ctx)).map(({ id, info, argv, rule }) => {
      const state = memory.state(id) ?? { anchor: now, failures: 0 };
      const paused = memory.isPaused(info.name);
      const next = paused ? undefined : nextDue(rule, state, now);
      const times = { last: iso(state.lastRunAt), next: iso(next && Math.max(next, now)) };
      return {
        command: info.name,
        args: argv,
        trigger: rule.text,
        ...times,
        paused,
        failures: state.failures,
      };
    });
    if (request.json) return rows;
    if (!(await tellDaemon(paths, 'status')))
      warn("triggers fire only while hub is running; run 'hub start'");
    return rows.map(({ command, args, trigger, last, next, paused, failures }) => ({
      command: [command, ...args].join(' '),
      trigger,
      last: last && localTime(last),
      next: next && localTime(next),
      state: paused ? 'paused' : failures > 0 ? `failed ${failures}×` : '',
    }));
  },
});

function switcher(verb: 'pause' | 'resume', summary: string): Command {
  return defineBuiltin({
    name: `triggers ${verb}`,
    title: verb === 'pause' ? 'Pause triggers' : 'Resume triggers',
    summary,
    icon: '⏰',
    args: {
      command: z.array(z.string()).describe('By default, all').meta({ choices: triggeredCommands }),
    },
    async run({ command }, ctx) {
      const { paths } = ctx.hub;
      const known = await triggeredCommands(ctx);
      const name = command.join(' ');
      if (name && !known.includes(name)) {
        throw new HubError('usage', `'${name}' has no trigger`, { hint: didYouMean(name, known) });
      }
      const names = name ? [name] : known;
      for (const each of names) triggerMemory(paths).setPaused(each, verb === 'pause');
      await tellDaemon(paths, 'triggers.refresh', { resumed: verb === 'resume' ? names : [] });
      return `${verb === 'pause' ? 'Paused' : 'Resumed'} ${names.join(', ')}`;
    },
  });
}

export const pause = switcher('pause', "Keep a command's triggers from firing");
export const resume = switcher('resume', "Let a command's triggers fire again");
