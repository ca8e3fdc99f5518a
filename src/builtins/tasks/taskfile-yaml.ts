import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isMap, isScalar, LineCounter, parseDocument, stringify } from 'yaml';
import { z } from 'zod';
import { readSavedText } from '../../catalog/saved-text.ts';
import type { Problem } from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';
import { kindOf } from '../../system/files/kind.ts';
import { expandHome } from '../../system/paths.ts';

/** A task, under the name that runs it from the top: `docs:serve`. */
export interface TaskfileEntry {
  name: string;
  file: string;
  summary: string;
  aliases: string[];
  isInternal: boolean;
  prompts: string[];
  /** The tasks that it starts. */
  calls: string[];
  definition(): string;
}

export interface TaskfileReading {
  /** Picks a Taskfile from the names in a folder. */
  find(names: readonly string[]): string | undefined;
  problems: Problem[];
}

const MAX_DEPTH = 16;

const words = z.union([z.string().transform((word) => [word]), z.array(z.string())]).default([]);
const text = z.coerce.string().nullish();
const steps = z.array(z.unknown()).nullish();
const Definition = z.object({
  desc: text,
  summary: text,
  aliases: words,
  prompt: words,
  internal: z.boolean().default(false),
  deps: steps,
  cmds: steps,
});
const Include = z.object({
  taskfile: z.string(),
  aliases: words,
  excludes: words,
  optional: z.boolean().default(false),
  internal: z.boolean().default(false),
  flatten: z.boolean().default(false),
});
const Call = z.object({ task: z.string() });
const Deferred = z.object({ defer: Call }).transform(({ defer }) => defer);
const table = z.record(z.string(), z.unknown()).nullish();
const Taskfile = z.object({ tasks: table, includes: table }).nullish();

function entryOf(name: string, value: unknown, file: string): TaskfileEntry | undefined {
  const isShort = value === null || typeof value === 'string' || Array.isArray(value);
  const { data } = Definition.safeParse(isShort ? { cmds: [value].flat() } : value);
  if (!data) return undefined;
  const deps = (data.deps ?? []).map((task) => (typeof task === 'string' ? { task } : task));
  return {
    name,
    file,
    summary: (data.desc ?? data.summary ?? '').trim().split('\n')[0] ?? '',
    aliases: data.aliases,
    isInternal: data.internal,
    prompts: data.prompt,
    calls: [...deps, ...(data.cmds ?? [])].flatMap(
      (step) => Call.or(Deferred).safeParse(step).data?.task ?? [],
    ),
    definition: () => stringify({ [name]: value }).trimEnd(),
  };
}

function included(
  entry: TaskfileEntry,
  namespace: string,
  include: z.output<typeof Include>,
): TaskfileEntry {
  const isInternal = entry.isInternal || include.internal;
  if (include.flatten) return { ...entry, isInternal };
  const spaces = [namespace, ...include.aliases];
  const [name = '', ...aliases] = spaces.flatMap((space) =>
    [entry.name, ...entry.aliases].map((own) => `${space}:${own}`),
  );
  if (entry.name === 'default') aliases.push(...spaces);
  // A leading colon names a task of the top file.
  const calls = entry.calls.map((call) => (call.startsWith(':') ? call : `${namespace}:${call}`));
  return { ...entry, name, aliases, calls, isInternal };
}

function locate(path: string, from: string, { find }: TaskfileReading): string | undefined {
  const target = resolve(dirname(from), expandHome(path));
  if (kindOf(target) !== 'folder') return kindOf(target) && target;
  const name = find(readdirSync(target));
  return name && join(target, name);
}

/** The tasks of a Taskfile and of those that it includes. `task --list` would run its `sh:` variables. */
export function readTaskfile(
  file: string,
  reading: TaskfileReading,
  parents: string[] = [],
): TaskfileEntry[] {
  const lineCounter = new LineCounter();
  const options = { lineCounter, merge: true, prettyErrors: false, logLevel: 'error' } as const;
  const document = parseDocument(readSavedText(file).text, options);
  const [error] = document.errors;
  if (error) {
    throw new HubError(
      'file',
      `${file}:${lineCounter.linePos(error.pos[0]).line}: ${error.message}`,
    );
  }
  const passOver = (section: string, name: string, message: string): [] => {
    const map = document.get(section);
    const keys = isMap(map) ? map.items.map(({ key }) => key).filter(isScalar) : [];
    const offset = keys.find(({ value }) => String(value) === name)?.range?.[0] ?? 0;
    reading.problems.push({ file, line: lineCounter.linePos(offset).line, message });
    return [];
  };

  const { data, success } = Taskfile.safeParse(document.toJS());
  if (!success) throw new HubError('file', `${file}: 'tasks' and 'includes' must be maps`);
  const own = Object.entries(data?.tasks ?? {}).flatMap(
    ([name, value]) =>
      entryOf(name, value, file) ?? passOver('tasks', name, `cannot read the task '${name}'`),
  );
  const others = Object.entries(data?.includes ?? {}).flatMap(([namespace, value]) => {
    const unlisted = (why: string): [] =>
      passOver('includes', namespace, `the tasks of '${namespace}' are not listed: ${why}`);
    const include = Include.safeParse(typeof value === 'string' ? { taskfile: value } : value).data;
    if (!include) return unlisted('it names no taskfile');
    if (/\{\{|\$|:\/\//.test(include.taskfile)) return unlisted('only task can find their file');
    const path = locate(include.taskfile, file, reading);
    if (!path) return include.optional ? [] : unlisted(`there is no ${include.taskfile}`);
    const chain = [...parents, file];
    if (chain.includes(path) || chain.length > MAX_DEPTH)
      return unlisted('the includes form a circle');
    return readTaskfile(path, reading, chain)
      .filter(({ name }) => !include.excludes.includes(name))
      .map((entry) => included(entry, namespace, include));
  });
  return [...own, ...others];
}
