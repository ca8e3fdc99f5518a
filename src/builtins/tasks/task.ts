import type { Problem } from '../../protocol/command-info.ts';

/** A parameter of a just recipe. */
export interface TaskParameter {
  name: string;
  required: boolean;
  /** It takes any number of words. */
  list: boolean;
  help?: string | undefined;
  /** Unset when there is none, and when only just can work it out. */
  default?: string | undefined;
  /** `--long` or `-s`, when it is not positional. */
  option?: string | undefined;
  /** An option that takes no value. */
  isSwitch?: boolean | undefined;
}

export interface Task {
  name: string;
  summary: string;
  /** The program that runs it, such as `just` or `pnpm`. */
  runner: string;
  /** The file that defines it. */
  file: string;
  aliases: string[];
  /** The module whose name alone runs it. */
  defaultOf?: string | undefined;
  /** Runs by name, but is not listed. */
  private: boolean;
  parameters: TaskParameter[];
  /** What the runner would ask on a terminal before it starts. */
  questions: string[];
  /** The runner has variables of its own. Any other gets them in its environment. */
  takesVariables?: boolean;
  /** Its text, for a preview. */
  definition(): string | Promise<string>;
  /** The runner's arguments. */
  argv(call: TaskWords): string[];
}

export interface TaskWords {
  name: string;
  args: readonly string[];
  /** `NAME=value` words, for a runner that `takesVariables`. */
  variables: readonly string[];
  /** The task's questions are answered. */
  confirmed: boolean;
}

interface TaskFile {
  tasks: Task[];
  /** What was passed over. */
  problems?: Problem[];
  /** The task for a name that is not listed, though the runner may know it. */
  guess?(name: string): Guess | undefined;
}

export interface Guess<Of extends Task = Task> {
  task: Of;
  /** A pattern in the file matches the name. */
  isSure: boolean;
}

/** One kind of file that holds tasks. Reading it runs none of the project's code. */
export interface TaskFormat {
  /** Picks its file from the names in a folder. */
  find(names: readonly string[], folder: string): string | undefined;
  /** Whether the runner, started in a subfolder with these names, would miss a file above. */
  stopsAt(names: readonly string[], folder: string): boolean;
  read(file: string, where: { root: string; cache: string }): TaskFile | Promise<TaskFile>;
}

export function isVariable(word: string): boolean {
  return /^[A-Za-z_][\w:.-]*[+?]?=/.test(word);
}

/** What most tasks share. */
export function plainTask(
  task: Pick<Task, 'name' | 'runner' | 'file' | 'argv'> & Partial<Task>,
): Task {
  const blank = { summary: '', aliases: [], private: false, parameters: [], questions: [] };
  return { ...blank, definition: () => '', ...task };
}
