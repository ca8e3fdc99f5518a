import { join, resolve } from 'node:path';
import { z } from 'zod';
import { readSavedText } from '../../catalog/saved-text.ts';
import { parseToml } from '../../config/toml/toml.ts';
import type { Problem } from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';
import { kindOf } from '../../system/files/kind.ts';
import { type MiseSource, miseScripts } from './mise-scripts.ts';
import { plainTask, type TaskFormat } from './task.ts';
import { fits } from './wildcards.ts';

/** Where two define one task, the earlier wins. */
const CONFIGS = [
  ...['.mise.local.toml', 'mise.local.toml', '.mise.toml', 'mise.toml', 'mise/config.toml'],
  ...['.mise/config.toml', '.config/mise.toml', '.config/mise/config.toml'],
];
const SCRIPT_FOLDERS = [
  'mise-tasks',
  '.mise-tasks',
  '.mise/tasks',
  'mise/tasks',
  '.config/mise/tasks',
];

const list = z.preprocess((value) => [value ?? []].flat(), z.array(z.unknown()));
const Definition = z.object({
  description: z.string().default(''),
  alias: list.pipe(z.array(z.string())),
  hide: z.boolean().default(false),
  confirm: z
    .union([z.string(), z.object({ message: z.string() }).transform((it) => it.message)])
    .optional(),
  run: list,
  depends: list,
  depends_post: list,
});
type Defined = z.output<typeof Definition> & { name: string; file: string };

const Config = z.object({
  tasks: z.record(z.string(), z.unknown()).default({}),
  task_config: z.object({ includes: z.array(z.string()).optional() }).default({}),
});
const Call = z.object({ task: z.string().optional(), tasks: z.array(z.string()).default([]) });

const tomlOf = (file: string): Record<string, unknown> => parseToml(readSavedText(file).text, file);

const sourcesIn = (table: Record<string, unknown>, file: string): MiseSource[] =>
  Object.entries(table).map(([name, value]) => ({ name, file, value }));

/** At the first line that holds `word`, as the TOML reader keeps no positions. */
function problemAt(word: string, file: string, message: string): Problem {
  const lines = readSavedText(file).text.split('\n');
  return { file, line: lines.findIndex((line) => line.includes(word)) + 1 || 1, message };
}

function readSources(root: string, problems: Problem[]): MiseSource[] {
  const files = CONFIGS.map((name) => join(root, name)).filter((file) => kindOf(file) === 'file');
  const configs = files.map((file) => {
    const { data } = Config.safeParse(tomlOf(file));
    if (!data) throw new HubError('file', `${file}: 'tasks' and 'task_config' must be tables`);
    return { file, tasks: data.tasks, includes: data.task_config.includes };
  });
  const including = configs.find(({ includes }) => includes);
  const included = (including?.includes ?? SCRIPT_FOLDERS).flatMap((name) => {
    const path = resolve(root, name);
    if (kindOf(path) === 'folder') return miseScripts(path);
    if (!including) return [];
    if (kindOf(path) === 'file') return sourcesIn(tomlOf(path), path);
    problems.push(problemAt(name, including.file, `the tasks of ${name} are not listed`));
    return [];
  });
  return [...configs.flatMap(({ file, tasks }) => sourcesIn(tasks, file)), ...included];
}

/** `--yes` answers for the tasks that it starts too, so their questions are asked with its own. */
function questionsOf(start: Defined, all: Defined[]): string[] {
  const reached = new Set([start]);
  for (const { depends, depends_post, run } of reached) {
    const before = [...depends, ...depends_post].map((task) =>
      typeof task === 'string' ? { task } : task,
    );
    const calls = [...before, ...run].flatMap((step) => Call.safeParse(step).data ?? []);
    for (const call of calls.flatMap(({ task, tasks }) => task ?? tasks)) {
      const [pattern = ''] = call.split(' ');
      const meant = all.filter(
        ({ name, alias }) => fits(name, pattern, '*') || alias.includes(pattern),
      );
      for (const next of meant) reached.add(next);
    }
  }
  return [...reached].flatMap(({ confirm }) => confirm ?? []);
}

function find(names: readonly string[], folder: string): string | undefined {
  return [...CONFIGS, ...SCRIPT_FOLDERS].find(
    (path) => names.includes(path.split('/')[0] ?? '') && kindOf(join(folder, path)),
  );
}

/** Read as text, because `mise tasks` runs a file's templates. */
export const mise: TaskFormat = {
  find,
  stopsAt: (names, folder) => find(names, folder) !== undefined,
  read(first, { root }) {
    const problems: Problem[] = [];
    const byName = new Map<string, Defined>();
    for (const { name, file, value } of readSources(root, problems)) {
      const isShort = typeof value === 'string' || Array.isArray(value);
      const { data } = Definition.safeParse(isShort ? { run: value } : value);
      if (!data) problems.push(problemAt(name, file, `cannot read the task '${name}'`));
      else if (!byName.has(name)) byName.set(name, { ...data, name, file });
    }
    const base = plainTask({
      name: '',
      runner: 'mise',
      file: first,
      argv: ({ name, args, confirmed }) => [...(confirmed ? ['--yes'] : []), 'run', name, ...args],
    });
    const all = [...byName.values()];
    const tasks = all.map((task) => ({
      ...base,
      name: task.name,
      file: task.file,
      summary: task.description.trim().split('\n')[0] ?? '',
      aliases: task.alias,
      private: task.hide,
      questions: questionsOf(task, all),
      definition: () => task.run.filter((step) => typeof step === 'string').join('\n'),
    }));
    return {
      tasks,
      problems,
      guess(name) {
        const isSure = name.includes('*') && tasks.some((task) => fits(task.name, name, '*'));
        const isPossible = isSure || (problems.length > 0 && !name.startsWith('-'));
        return isPossible ? { task: { ...base, name }, isSure } : undefined;
      },
    };
  },
};
