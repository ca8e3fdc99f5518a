import { compileFunction } from 'node:vm';
import { type Command, isCommand } from '../../api/command.ts';
import * as api from '../../api/index.ts';
import { API_GLOBAL, API_NAMES, RESOLVE_GLOBAL } from './hub-module.ts';
import { namespaceOf, requireBuiltin } from './namespace.ts';
import { rememberCode } from './stack.ts';

export type Format = 'cjs' | 'esm';

/** A command file as JavaScript. */
export interface Compiled {
  /** Where the code is cached. */
  path: string;
  format: Format;
  /** Of the code, to notice damage. A bundled command's is no cache, and has none. */
  checksum?: number | undefined;
  /** It imports `child_process` or packages, so it may start programs without `ctx.sh`. */
  startsPrograms?: boolean | undefined;
  /** The code itself, only when the cache cannot be written. */
  code?: string | undefined;
}

let imports = 0;
/** A held key evaluates one file again and again, and need not compile it each time. */
let last: { path: string; code: string; body: ReturnType<typeof compileFunction> } | undefined;

/** Packages and ES modules keep their state, so a process that loaded one is not reused. */
export function hasImportedModules(): boolean {
  return imports > 0;
}

/** For code that was loaded in another way, as an extension's is. */
export function noteImport(): void {
  imports++;
}

function evaluateScript(file: string, { path }: Compiled, code: string): unknown {
  const module = { exports: {} };
  const requireBeside = (id: string): unknown => {
    if (id.startsWith('node:')) return requireBuiltin(id);
    if (API_NAMES.includes(id)) return api;
    const { createRequire, isBuiltin } = require('node:module') as typeof import('node:module');
    if (isBuiltin(id)) return createRequire(file)(id);
    imports++;
    // An `import()` of a computed name comes here too, and may be of a URL.
    const { fileURLToPath } = require('node:url') as typeof import('node:url');
    return createRequire(file)(/^file:/.test(id) ? fileURLToPath(id) : id);
  };
  requireBeside.resolve = (id: string, options?: { paths?: string[] }): string =>
    (require('node:module') as typeof import('node:module'))
      .createRequire(file)
      .resolve(id, options);
  requireBeside.namespace = namespaceOf;
  if (last?.code !== code || last.path !== path) {
    const body = compileFunction(code, ['module', 'exports', 'require'], { filename: path });
    last = { path, code, body };
  }
  rememberCode(path, code);
  last.body(module, module.exports, requireBeside);
  return module.exports;
}

function evaluateModule(compiled: Compiled, code: string): Promise<unknown> {
  const { pathToFileURL } = require('node:url') as typeof import('node:url');
  const url = compiled.code
    ? `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
    : `${pathToFileURL(compiled.path).href}?${imports}`;
  imports++;
  rememberCode(url, code);
  return (require('hub:import') as (url: string) => Promise<unknown>)(url);
}

const resolveLazily: typeof import('./resolve-import.ts').resolveImport = (...args) =>
  (require('./resolve-import.ts') as typeof import('./resolve-import.ts')).resolveImport(...args);

/** Runs a compiled file's top level. The result is a promise only for an ES module. */
export function evaluate(file: string, compiled: Compiled, code: string): unknown {
  Reflect.set(globalThis, Symbol.for(API_GLOBAL), api);
  Reflect.set(globalThis, Symbol.for(RESOLVE_GLOBAL), resolveLazily);
  return compiled.format === 'cjs'
    ? evaluateScript(file, compiled, code)
    : evaluateModule(compiled, code);
}

/** Every export made by `defcom`: default, named, or in an array. */
export function exportedCommands(exports: unknown): Command[] {
  const values = [exports, ...Object.values(exports ?? {})];
  return [...new Set(values.flat().filter(isCommand))];
}
