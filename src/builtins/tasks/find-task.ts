import { HubError } from '../../system/errors.ts';
import { didYouMean } from '../../system/nearest.ts';
import { warn } from '../../system/warn.ts';
import { noTasks, type ProjectTask, projectsFrom } from './project.ts';
import type { Guess } from './task.ts';

export interface FoundTask {
  task: ProjectTask;
  /** As it was asked for, which may be an alias or a module. */
  name: string;
  args: string[];
}

/** As just does, takes `docker up` for `docker::up`. */
function named(tasks: ProjectTask[], [first = '', ...args]: string[]): FoundTask | undefined {
  const names = tasks.flatMap((task) => [task.name, ...task.aliases]);
  let name = first;
  while (
    args.length > 0 &&
    !names.includes(name) &&
    names.some((it) => it.startsWith(`${name}::`))
  ) {
    name += `::${args.shift()}`;
  }
  const task =
    tasks.find((task) => task.name === name || task.aliases.includes(name)) ??
    tasks.find((task) => task.defaultOf === name);
  return task && { task, name, args };
}

/**
 * The nearest task that the words name. Failing that, a runner is asked that may know more names
 * than hub can list, as make does with a `%:` rule.
 */
export async function findTask(
  words: string[],
  { start, cache, runner }: { start: string; cache: string; runner?: string | undefined },
): Promise<FoundTask> {
  const [name = '', ...args] = words;
  const isEligible = (task: ProjectTask): boolean => runner === undefined || task.runner === runner;
  const passed: ProjectTask[][] = [];
  const guesses: Guess<ProjectTask>[] = [];
  for await (const project of projectsFrom(start, cache)) {
    const found = named(project.tasks.filter(isEligible), words);
    if (found) {
      for (const { message } of project.failures) warn(message);
      // That runner, started here, would never get as far as the file above.
      const nearer = guesses.find(
        ({ task, isSure }) => isSure && task.runner === found.task.runner,
      );
      return nearer ? { task: nearer.task, name, args } : found;
    }
    // The task may be in the broken file, and a namesake further up must not run in its place.
    if (project.failures[0] && guesses.length === 0) throw project.failures[0];
    passed.push(project.tasks);
    guesses.push(...project.guesses(name).filter(({ task }) => isEligible(task)));
  }
  const guess = guesses.find(({ isSure }) => isSure) ?? guesses[0];
  if (guess) return { task: guess.task, name, args };

  const [nearest] = passed.flat();
  if (!nearest) throw noTasks(start);
  const known = passed.flat().filter((task) => isEligible(task) && !task.private);
  throw new HubError(
    'unknown',
    `no ${runner ? `${runner} ` : ''}task '${name}' in ${nearest.root}`,
    {
      hint:
        didYouMean(
          name,
          known.map((task) => task.name),
        ) ?? "Run 'hub tasks' to see them all.",
    },
  );
}
