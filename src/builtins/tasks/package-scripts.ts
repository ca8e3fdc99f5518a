import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { parseJsonFile } from '../../catalog/json-file.ts';
import { readSavedText } from '../../catalog/saved-text.ts';
import { plainTask, type TaskFormat } from './task.ts';

const LOCK_FILES = {
  pnpm: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
};

const table = z.record(z.string(), z.unknown());
const named = z.object({ name: z.string() });

/** A field of a shape that hub does not know is npm's business, and is passed over. */
const Manifest = z.object({
  scripts: table.nullish(),
  packageManager: z.string().optional().catch(undefined),
  devEngines: z
    .object({ packageManager: z.union([named, z.array(named)]) })
    .optional()
    .catch(undefined),
  'scripts-info': table.optional().catch(undefined),
  scriptsComments: table.optional().catch(undefined),
  ntl: z.object({ descriptions: table }).optional().catch(undefined),
});
type Manifest = z.output<typeof Manifest>;

function readManifest(file: string): Manifest {
  return parseJsonFile(readSavedText(file).text, file, Manifest);
}

/** A package of a monorepo uses what the root does, so the search goes up to the repository's. */
function packageManagerOf(folder: string): string {
  const has = (name: string): boolean => existsSync(join(folder, name));
  const manifest = has('package.json') ? readManifest(join(folder, 'package.json')) : {};
  const [engine] = [manifest.devEngines?.packageManager].flat();
  const declared = manifest.packageManager?.trim().split('@')[0] ?? engine?.name;
  if (declared && Object.hasOwn(LOCK_FILES, declared)) return declared;
  const [locked] = Object.entries(LOCK_FILES).find(([, files]) => files.some(has)) ?? [];
  const isTop = has('.git') || folder === dirname(folder);
  return locked ?? (isTop ? 'npm' : packageManagerOf(dirname(folder)));
}

/** JSON has no comments, so people describe scripts in several ways. */
function docOf(name: string, manifest: Manifest): string | undefined {
  return [
    manifest['scripts-info']?.[name],
    manifest.scriptsComments?.[name],
    manifest.ntl?.descriptions[name],
    ...['?', '//', '// '].map((prefix) => manifest.scripts?.[prefix + name]),
  ].find((doc) => typeof doc === 'string');
}

export const packageScripts: TaskFormat = {
  find: (names) => names.find((name) => name === 'package.json'),
  stopsAt: (names) => names.includes('package.json') || names.includes('node_modules'),
  read(file) {
    const manifest = readManifest(file);
    const scripts = new Map(Object.entries(manifest.scripts ?? {}));
    const runner = packageManagerOf(dirname(file));
    const tasks = [...scripts].flatMap(([name, command]) => {
      if (typeof command !== 'string' || /^(?:\/\/|[?#-]|\s*$)/.test(name)) return [];
      const withHooks = [`pre${name}`, name, `post${name}`].filter((key) => scripts.has(key));
      return plainTask({
        name,
        summary: docOf(name, manifest) ?? command,
        runner,
        file,
        definition: () => withHooks.map((key) => `${key}: ${scripts.get(key)}`).join('\n'),
        // The others would hand a `--` on to the script.
        argv: ({ args }) => [
          'run',
          name,
          ...(runner === 'npm' && args.length ? ['--'] : []),
          ...args,
        ],
      });
    });
    return { tasks };
  },
};
