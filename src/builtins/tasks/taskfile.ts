import type { Problem } from '../../protocol/command-info.ts';
import { isVariable, plainTask, type Task, type TaskFormat, type TaskWords } from './task.ts';
import type { TaskfileEntry } from './taskfile-yaml.ts';
import { fits } from './wildcards.ts';

/** In the order that Task looks for them. */
const NAMES = ['', '.dist'].flatMap((dist) =>
  ['yml', 'yaml'].flatMap((end) => [`Taskfile${dist}.${end}`, `taskfile${dist}.${end}`]),
);

const find = (names: readonly string[]): string | undefined =>
  NAMES.find((name) => names.includes(name));

/** Task takes its variables after the name too. Other words reach the task as `CLI_ARGS`. */
function argv({ name, args, variables, confirmed }: TaskWords): string[] {
  const firstOther = args.findIndex((word) => !isVariable(word));
  const needsDashes = firstOther >= 0 && args[firstOther] !== '--';
  const words = needsDashes ? args.toSpliced(firstOther, 0, '--') : args;
  return [...(confirmed ? ['--yes'] : []), name, ...variables, ...words];
}

/** `--yes` answers for the tasks that it starts too, so their questions are asked with its own. */
function questionsOf(start: TaskfileEntry, entries: TaskfileEntry[]): string[] {
  const reached = new Set([start]);
  for (const { calls } of reached) {
    for (const call of calls.map((name) => name.replace(/^:/, ''))) {
      const next = entries.find(
        ({ name, aliases }) => fits(call, name, '*') || aliases.includes(call),
      );
      reached.add(next ?? start);
    }
  }
  return [...reached].flatMap(({ prompts }) => prompts);
}

export const taskfile: TaskFormat = {
  find,
  stopsAt: (names) => find(names) !== undefined,
  async read(file) {
    const { readTaskfile } = await import('./taskfile-yaml.ts');
    const problems: Problem[] = [];
    const entries = readTaskfile(file, { find, problems });
    const shared = { runner: 'task', takesVariables: true, argv };
    const taskOf = (entry: TaskfileEntry): Task =>
      plainTask({ ...shared, ...entry, questions: questionsOf(entry, entries) });
    // Task refuses to run an internal one by name.
    const tasks = entries.filter(({ isInternal }) => !isInternal).map(taskOf);
    return {
      tasks,
      problems,
      guess(name) {
        const task = tasks.find((task) => fits(name, task.name, '*'));
        if (task) return { task, isSure: true };
        if (problems.length === 0 || name.startsWith('-')) return undefined;
        return { task: plainTask({ ...shared, name, file }), isSure: false };
      },
    };
  },
};
