import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Problem } from '../../protocol/command-info.ts';
import { codeOf, HubError, messageOf } from '../../system/errors.ts';
import { foldersUpFrom } from '../../system/paths.ts';
import { babashka } from './babashka.ts';
import { deno } from './deno.ts';
import { just } from './just.ts';
import { make } from './make.ts';
import { mise } from './mise.ts';
import { packageScripts } from './package-scripts.ts';
import type { Guess, Task, TaskFormat } from './task.ts';
import { taskfile } from './taskfile.ts';

/** Where two have a task of one name, the earlier wins: a justfile tends to wrap the others. */
const FORMATS = [just, packageScripts, make, babashka, deno, taskfile, mise];

export interface ProjectTask extends Task {
  /** The project's folder. */
  root: string;
  /** Where its runner starts: in the caller's folder, if it finds this project from there. */
  cwd: string;
}

/** A folder with task files. */
export interface Project {
  root: string;
  tasks: ProjectTask[];
  guesses(name: string): Guess<ProjectTask>[];
  problems: Problem[];
  /** Task files that could not be read. They do not hide the tasks of the others. */
  failures: HubError[];
}

interface Folder {
  path: string;
  names: string[];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    // A folder on the way up may be one that the user can enter but not list.
    if (codeOf(error) === 'EACCES') return [];
    if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') throw error;
    throw new HubError('unavailable', `cannot look for tasks: there is no folder ${folder}`);
  }
}

/** A project may be a stranger's, and its text goes to a terminal. */
function tidy(summary: string): string {
  return stripVTControlCharacters(summary)
    .replaceAll(/\p{Cc}+/gu, ' ')
    .trim();
}

/** `below` holds the folders passed on the way up, the caller's first. */
async function readProject(
  { path: root, names }: Folder,
  below: Folder[],
  cache: string,
): Promise<Project> {
  const failures: HubError[] = [];
  const read = async (format: TaskFormat): Promise<Omit<Project, 'root' | 'failures'>[]> => {
    const name = format.find(names, root);
    if (!name) return [];
    const isMissed = below.some((folder) => format.stopsAt(folder.names, folder.path));
    const cwd = isMissed ? root : (below[0]?.path ?? root);
    const place = (task: Task): ProjectTask => ({
      ...task,
      summary: tidy(task.summary),
      root,
      cwd,
    });
    try {
      const { tasks, problems = [], guess } = await format.read(join(root, name), { root, cache });
      const guesses: Project['guesses'] = (wanted) =>
        [guess?.(wanted) ?? []].flat().map(({ task, isSure }) => ({ task: place(task), isSure }));
      return [{ tasks: tasks.map(place), problems, guesses }];
    } catch (error) {
      const message = `${join(root, name)}: ${messageOf(error)}`;
      failures[FORMATS.indexOf(format)] =
        error instanceof HubError ? error : new HubError('file', message);
      return [];
    }
  };
  const files = (await Promise.all(FORMATS.map(read))).flat();
  return {
    root,
    tasks: files.flatMap((file) => file.tasks),
    guesses: (name) => files.flatMap((file) => file.guesses(name)),
    problems: files.flatMap((file) => file.problems),
    failures: failures.filter(Boolean),
  };
}

/** The projects from `start` upwards. One is read only when the nearer ones did not suffice. */
export async function* projectsFrom(start: string, cache: string): AsyncGenerator<Project> {
  const below: Folder[] = [];
  for (const path of foldersUpFrom(start)) {
    const folder = { path, names: namesIn(path) };
    if (FORMATS.some((format) => format.find(folder.names, path))) {
      yield await readProject(folder, below, cache);
    }
    below.push(folder);
  }
}

export function noTasks(start: string): HubError {
  return new HubError('unavailable', `no tasks in ${start} or any folder above it`, {
    hint: 'hub reads justfile, package.json, Makefile, bb.edn, deno.json, Taskfile.yml and mise.toml.',
  });
}
