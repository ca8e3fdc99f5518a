/** Part of `npm run lint`: checks the size of each folder and the direction of every import. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const MAX_FOLDERS_IN_SRC = 12;
const MAX_FILES_IN_FOLDER = 25;

const SHARED = ['api', 'system', 'protocol'];
const CORE = [...SHARED, 'config', 'desktop', 'extensions', 'catalog', 'run'];

/** The parts, or single files, that each part may import besides itself. A folder without a row is refused. */
const MAY_IMPORT: Record<string, string[]> = {
  api: [],
  system: [],
  protocol: ['api', 'system'],
  config: SHARED,
  desktop: [...SHARED, 'config'],
  picker: SHARED,
  extensions: SHARED,
  catalog: [...SHARED, 'config', 'extensions'],
  run: [...SHARED, 'config', 'desktop', 'extensions', 'catalog'],
  daemon: CORE,
  cli: [...CORE, 'picker', 'daemon'],
  builtins: [...CORE, 'picker', 'daemon', 'cli'],
  // The files directly in src/, which wire the rest together.
  src: [...CORE, 'picker', 'daemon', 'cli', 'builtins'],
  // The window finds an icon by its name as the bundled list of applications does. That code
  // lives in commands/, since a bundled command can reach nothing in src/ that 'hub' does not export.
  electron: [...SHARED, 'picker', 'commands/apps/_icons.ts'],
  // A bundled command imports 'hub', as a user's does.
  commands: [],
};

/** Static, lazy and type-only imports all count. */
const RELATIVE_IMPORT = /(?:from |import ?\(?|require\()\s*['`](\.[^'`]*)['`]/g;

function filesIn(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)));
}

function partOf(file: string): string {
  const [top = '', folder = '', ...rest] = file.split('/');
  return top === 'src' && rest.length > 0 ? folder : top;
}

function importsOf(root: string, file: string): string[] {
  const text = readFileSync(join(root, file), 'utf8');
  return [...text.matchAll(RELATIVE_IMPORT)].map(([, path = '']) => join(dirname(file), path));
}

function crowding(files: string[]): string[] {
  const counts = new Map<string, number>();
  for (const folder of files.map(dirname)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  const folders = new Set(files.flatMap((file) => /^src\/[^/]+(?=\/)/.exec(file) ?? []));
  return [
    ...(folders.size > MAX_FOLDERS_IN_SRC ? [`src has over ${MAX_FOLDERS_IN_SRC} folders`] : []),
    ...[...counts]
      .filter(([, count]) => count > MAX_FILES_IN_FOLDER)
      .map(([folder]) => `${folder} has over ${MAX_FILES_IN_FOLDER} files`),
  ];
}

function wrongImports(graph: Map<string, string[]>): string[] {
  return [...graph].flatMap(([file, imports]) => {
    const part = partOf(file);
    const allowed = MAY_IMPORT[part];
    if (!allowed) return [`${file}: '${part}' has no row in build/layout.ts`];
    return imports
      .filter((other) => ![part, ...allowed].some((it) => it === other || it === partOf(other)))
      .map((other) => `${file}: '${part}' may not import ${other}`);
  });
}

function circles(graph: Map<string, string[]>): string[] {
  const found: string[] = [];
  const seen = new Set<string>();
  const visit = (file: string, path: string[]): void => {
    const at = path.indexOf(file);
    if (at >= 0) found.push(`a circle of imports: ${[...path.slice(at), file].join(' -> ')}`);
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of new Set(graph.get(file))) visit(next, [...path, file]);
  };
  for (const file of graph.keys()) visit(file, []);
  return found;
}

const root = process.argv[2] ?? dirname(import.meta.dirname);
const source = ['src', 'electron', 'commands'].flatMap((folder) => filesIn(root, folder));
const graph = new Map(
  source.filter((file) => /\.tsx?$/.test(file)).map((file) => [file, importsOf(root, file)]),
);
const faults = [
  ...crowding([...source, ...filesIn(root, 'test'), ...filesIn(root, 'build')]),
  ...wrongImports(graph),
  ...circles(graph),
];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
