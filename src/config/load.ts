import { join } from 'node:path';
import type { FieldInfo, Problem } from '../protocol/command-info.ts';
import { readTextFile } from '../system/files/text-file.ts';
import type { Paths } from '../system/paths.ts';
import { assertIntact } from './damage/damage.ts';
import { parseDotenv } from './dotenv.ts';
import { configFiles } from './files.ts';
import { envLayer, fileLayer, flagLayer, type Layer } from './layer.ts';
import { type Configured, configuredValue, lookUp, writtenDefaults } from './lookup.ts';
import { type ConfigValues, defaultValues } from './schema.ts';
import { merge, type Table } from './tree.ts';
import {
  distrustWarning,
  findProjectRoot,
  type Project,
  projectAt,
  projectConfigFile,
} from './trust/project.ts';
import { trustFile } from './trust/trust-file.ts';

/** All that was read, as JSON data. */
export interface ConfigSnapshot {
  /** The lowest first, starting with the defaults. */
  layers: Layer[];
  /** From `.env`. A variable that is already set wins over these. */
  env: Record<string, string>;
  project: Project | undefined;
  /** The files to watch, whether they exist or not. */
  files: string[];
  warnings: Problem[];
}

export interface Config extends ConfigSnapshot {
  values: ConfigValues;
  feature(name: string): boolean;
  /** An arg or flag from `[defaults.NAME]`, or a setting. Its value may still be text. */
  configured(command: string, field: FieldInfo): Configured | undefined;
  /** All that is written in a command's `[defaults.NAME]`, whether it has such fields or not. */
  defaultsFor(command: string): Table;
}

export interface LoadOptions {
  paths: Paths;
  env: NodeJS.ProcessEnv;
  /** Where to look for a project. Without it there is none. */
  cwd?: string | undefined;
  /** `key=value`, as `--set` takes them. */
  overrides?: readonly string[] | undefined;
}

export function restoreConfig(snapshot: ConfigSnapshot): Config {
  const { layers } = snapshot;
  return {
    ...snapshot,
    values: layers
      .filter(({ source }) => source.name !== 'default')
      .map((layer): unknown => layer.values)
      .reduce(merge, defaultValues()) as ConfigValues,
    feature(name) {
      assertIntact(layers, ['features', name]);
      return lookUp(layers, [['features', name, 'enabled']])?.value === true;
    },
    configured: (command, field) => configuredValue(layers, command, field),
    defaultsFor: (command) => writtenDefaults(layers, command),
  };
}

export function snapshotConfig({ layers, env, project, files, warnings }: Config): ConfigSnapshot {
  return { layers, env, project, files, warnings };
}

function defaultLayer(): Layer {
  return { source: { name: 'default' }, values: { ...defaultValues() }, warnings: [] };
}

export function defaultConfig(): Config {
  return restoreConfig({
    layers: [defaultLayer()],
    env: {},
    project: undefined,
    files: [],
    warnings: [],
  });
}

/** Reads every layer. A mistake in any of them is a `HubError` that says where it is. */
export function loadConfig(
  { paths, env: outer, cwd, overrides = [] }: LoadOptions,
  readLayer = fileLayer,
): Config {
  const dotenvFile = join(paths.config, '.env');
  const dotenv = parseDotenv(readTextFile(dotenvFile) ?? '', dotenvFile, outer);
  // Copying process.env is slow, so it is only done when there is something to add.
  const env = Object.keys(dotenv.variables).length > 0 ? { ...dotenv.variables, ...outer } : outer;
  const sources = configFiles(paths, env);
  const root = cwd === undefined ? undefined : findProjectRoot(cwd);
  const project = root === undefined ? undefined : projectAt(paths, root);
  const here = { folder: cwd ?? paths.config, env };

  const layers = [
    defaultLayer(),
    ...sources.flatMap(({ layer, file }) => readLayer(layer, file, { folder: paths.config, env })),
    ...(project?.trusted
      ? readLayer('project', projectConfigFile(project.root), { folder: project.root, env })
      : []),
    ...envLayer(here),
    ...flagLayer(overrides, here),
  ];

  const files = [...sources.map(({ file }) => file), dotenvFile];
  const warnings = [...layers.flatMap((layer) => layer.warnings), ...dotenv.warnings];
  if (project) files.push(projectConfigFile(project.root), trustFile(paths));
  if (project && !project.trusted) warnings.push(distrustWarning(project));
  const profile = sources.find(({ layer }) => layer === 'profile');
  if (profile && !layers.some(({ source }) => source.name === 'profile')) {
    warnings.push({ file: profile.file, message: 'HUB_PROFILE names this file, which is missing' });
  }
  return restoreConfig({ layers, env: dotenv.variables, project, files, warnings });
}
