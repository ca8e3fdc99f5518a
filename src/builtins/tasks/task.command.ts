import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { z } from 'zod';
import type { Entry } from '../../api/command.ts';
import { formatProblem } from '../../protocol/command-info.ts';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';
import { expandHome } from '../../system/paths.ts';
import { warn } from '../../system/warn.ts';
import { findTask } from './find-task.ts';
import { noTasks, type ProjectTask, projectsFrom } from './project.ts';
import { runTask } from './run-task.ts';
import { isVariable } from './task.ts';

const projectDir = z.string().optional().describe('Look for the project from this folder');

function startOf(folder: string | undefined, ctx: BuiltinContext): string {
  return resolve(ctx.cwd, expandHome(folder ?? '.'));
}

/** Every task in reach, nearest first. Says what it could not read. */
async function allTasks(start: string, ctx: BuiltinContext): Promise<ProjectTask[]> {
  const tasks: ProjectTask[][] = [];
  const failures: HubError[] = [];
  for await (const project of projectsFrom(start, ctx.hub.paths.cache)) {
    tasks.push(project.tasks);
    failures.push(...project.failures);
    for (const problem of project.problems) warn(formatProblem(problem));
  }
  if (tasks.flat().length === 0) throw failures[0] ?? noTasks(start);
  for (const { message } of failures) warn(message);
  return tasks.flat();
}

/** For rows and completions, where there is no room for a complaint. */
async function offeredTasks(start: string, ctx: BuiltinContext): Promise<ProjectTask[]> {
  const tasks: ProjectTask[][] = [];
  for await (const project of projectsFrom(start, ctx.hub.paths.cache)) tasks.push(project.tasks);
  return tasks.flat().filter((task) => !task.private);
}

async function entries(ctx: BuiltinContext<{ inTmux: boolean }>): Promise<Entry[]> {
  const { directory } = (await ctx.workspace.current()) ?? {};
  // Dotfiles may name a workspace whose folder is on another machine.
  if (!directory || !existsSync(directory)) return [];
  const tasks = await offeredTasks(directory, ctx);
  const hasTmux = ctx.which('tmux') !== undefined;
  const inTmux = hasTmux && ctx.config.inTmux;
  return tasks.map(({ name, runner, summary, aliases, root }) => {
    const nearest = tasks.find((task) => task.name === name && task.runner === runner);
    const isHidden = nearest?.root !== root;
    const input = { name, runner, projectDir: isHidden ? root : directory };
    const other = {
      title: inTmux ? 'Run here' : 'Run in tmux',
      input: { ...input, inTmux: !inTmux },
    };
    return {
      id: `${root}:${runner}:${name}`,
      title: name,
      summary,
      kind: isHidden ? `${runner} task in ${relative(directory, root)}` : `${runner} task`,
      keywords: [runner, 'task', ...aliases],
      input: { ...input, inTmux },
      actions: hasTmux ? [other] : [],
    };
  });
}

const list = defineBuiltin({
  name: 'tasks',
  summary: 'List the tasks of this folder and the folders above it',
  hidden: true,
  flags: { all: z.boolean().describe('Add private tasks').meta({ short: 'a' }), projectDir },
  async run(input, ctx) {
    const start = startOf(input.projectDir, ctx);
    const tasks = (await allTasks(start, ctx)).filter((task) => input.all || !task.private);
    const isNested = tasks.some(({ root }) => root !== tasks[0]?.root);
    return tasks.map((task) => {
      const { name, summary, runner, aliases, file } = task;
      const row = { name, runner, summary };
      const folder = relative(start, task.root) || '.';
      if (ctx.hub.request.json) return { ...row, aliases, private: task.private, file };
      return isNested ? { name, runner, folder, summary } : row;
    });
  },
});

const run = defineBuiltin({
  name: 'task',
  title: 'Run task',
  summary: 'Run a just recipe, package script, make target or other task',
  icon: '🔨',
  group: 'Project',
  record: true,
  args: {
    name: z
      .string()
      .optional()
      .meta({
        description: 'Without it, a picker opens',
        choices: async (ctx: BuiltinContext) =>
          (await offeredTasks(ctx.cwd, ctx)).map(({ name, summary }) => ({
            value: name,
            summary,
          })),
      }),
    args: z.array(z.string()).meta({ rest: true, description: 'Passed to the task' }),
  },
  flags: {
    runner: z
      .string()
      .optional()
      .describe('The tool to use, such as make, if two have a task of that name'),
    inTmux: z.boolean().describe("Start it in the workspace's tmux session"),
    projectDir,
  },
  settings: {
    inTmux: z.boolean().default(false).describe("Start the launcher's task rows in tmux"),
  },
  entries,
  async run({ name, args, runner, inTmux, ...input }, ctx) {
    const start = startOf(input.projectDir, ctx);
    const words = name === undefined ? [] : [name, ...args];
    const nameAt = words.findIndex((word) => !isVariable(word));
    const variables = nameAt < 0 ? words : words.slice(0, nameAt);
    const shared = { variables, inTmux, args: name === undefined ? args : [] };
    if (nameAt >= 0) {
      const offersForm = ctx.front === 'launcher' || ctx.front === 'picker';
      const { cache } = ctx.hub.paths;
      const call = await findTask(words.slice(nameAt), { start, runner, cache });
      return runTask(ctx, { ...shared, ...call, offersForm });
    }
    const tasks = await allTasks(start, ctx);
    if (!ctx.hub.interactive) {
      throw new HubError('usage', 'task: missing <name>', { hint: "Run 'hub tasks' to see them." });
    }
    const rows = tasks
      .filter((task) => !task.private && (runner === undefined || task.runner === runner))
      .map((task) => ({
        task,
        title: task.name,
        summary: [
          task.runner,
          task.root !== tasks[0]?.root && relative(start, task.root),
          task.summary,
        ]
          .filter(Boolean)
          .join(' · '),
        keywords: task.aliases,
      }));
    return ctx.pick(rows, {
      message: 'Task',
      preview: ({ task }) => task.definition(),
      next: ({ task }) => runTask(ctx, { ...shared, task, name: task.name, offersForm: true }),
    });
  },
});

export default [list, run];
