import { basename } from 'node:path';
import { defcom } from '../../api/command.ts';
import { parseArgv } from '../../catalog/syntax/argv.ts';
import { usageOf } from '../../catalog/syntax/help.ts';
import { describeFields } from '../../catalog/typescript/fields.ts';
import type { BuiltinContext } from '../../run/builtin.ts';
import { handOver } from '../../run/child.ts';
import { Cancelled } from '../../system/errors.ts';
import { findProgram } from '../../system/tool.ts';
import { isIncomplete, shapesOf, wordsFrom } from './form.ts';
import type { ProjectTask } from './project.ts';
import { startInTmux } from './tmux.ts';

export interface TaskCall {
  task: ProjectTask;
  /** As it was asked for, which may be an alias. */
  name: string;
  args: string[];
  /** `NAME=value` words. */
  variables: string[];
  inTmux: boolean;
  /** Show the parameters even when none is required. */
  offersForm: boolean;
}

/** The task's arguments: as they were given, or else from a form of its parameters. */
async function completeArguments(
  ctx: BuiltinContext,
  { task, args, offersForm }: TaskCall,
): Promise<string[]> {
  const { parameters, file, summary } = task;
  const wantsForm = offersForm && args.length === 0 && parameters.length > 0;
  if (!wantsForm && !isIncomplete(parameters, args)) return args;

  const name = `task ${task.name}`;
  const command = defcom({ name, summary, ...shapesOf(parameters), run: () => undefined });
  const fields = [...describeFields(command.args, 'arg'), ...describeFields(command.flags, 'flag')];
  const info = { name, title: task.name, summary, source: 'project', file, fields } as const;
  const { given } = parseArgv(fields, ['--', ...args]);
  const hint = `Usage: hub ${name} ${usageOf(info)}`;
  const values = await ctx.hub.completeInput({ info, command, ctx, hint }, given, wantsForm);
  return wordsFrom(parameters, values);
}

/** Whether hub has had the task's questions answered. With a stdin, the runner asks them itself. */
async function confirm(ctx: BuiltinContext, { task, inTmux }: TaskCall): Promise<boolean> {
  const { request, sharesStdio } = ctx.hub;
  if (task.questions.length === 0 || (sharesStdio && !inTmux && !request.yes)) return false;
  for (const question of task.questions) {
    if (!(await ctx.confirm(question))) throw new Cancelled();
  }
  return true;
}

/** The session of the workspace that holds the project, or else one named after its folder. */
async function sessionFor(root: string, ctx: BuiltinContext): Promise<string> {
  const focused = await ctx.workspace.current();
  const workspace = `${focused?.directory}/`.startsWith(`${root}/`)
    ? focused
    : (await ctx.workspace.list()).find(({ directory }) => directory === root);
  return workspace?.session ?? (basename(root).replaceAll(/[^\p{L}\p{N}_-]/gu, '_') || 'root');
}

/** Has the task's own runner run it, as it would from the caller's folder. */
export async function runTask(ctx: BuiltinContext, call: TaskCall): Promise<string | undefined> {
  const { task, name, variables, inTmux } = call;
  const program = findProgram(task.runner, `cannot run '${name}'`);
  const args = await completeArguments(ctx, call);
  const confirmed = await confirm(ctx, call);
  const environment = variables.length > 0 && !task.takesVariables ? ['env', ...variables] : [];
  const argv = [...environment, program, ...task.argv({ name, args, variables, confirmed })];
  const child = { name, argv, cwd: task.cwd };
  if (!inTmux) return handOver(ctx.hub, child);
  await startInTmux(await sessionFor(task.root, ctx), child);
  return undefined;
}
