import { createRequire } from 'node:module';
import { join } from 'node:path';
import timerPromises from 'node:timers/promises';
import { compileFunction } from 'node:vm';
import React from 'react';
import compilerRuntime from 'react/compiler-runtime';
import jsxRuntime from 'react/jsx-runtime';
import { createApi } from './api/index.ts';
import { sparingStdout } from './child-process.ts';
import { API_PACKAGES } from './packages.ts';
import { placed } from './react/errors.ts';
import type { Session } from './session.ts';
import { fieldsOf } from './values.ts';

/** Making a console loads Node's streams, which most runs never need. */
function lazyConsole(log: (text: string) => void): Console {
  let made: Console | undefined;
  const target = (): Console => {
    if (made) return made;
    const { Writable } = require('node:stream') as typeof import('node:stream');
    const sink = new Writable({ write: (chunk, _, done) => done(void log(String(chunk))) });
    made = new console.Console(sink);
    return made;
  };
  return new Proxy({} as Console, {
    get: (_, name) => Reflect.get(target(), name),
    set: (_, name, value) => Reflect.set(target(), name, value),
  });
}

/** Runs a bundle's top level, and gives its default export. `path` names it in stack traces. */
export function evaluate(
  { path, code }: { path: string; code: string },
  session: Session,
): unknown {
  const { folder, libraries } = session.host.extension;
  const api = createApi(session);
  const promises = { ...timerPromises, setTimeout: session.activity.sleep };
  const provided = new Map<string, unknown>([
    ...API_PACKAGES.map((name) => [name, api] as const),
    ...['timers/promises', 'node:timers/promises'].map((name) => [name, promises] as const),
    ['react', React],
    [
      'react/jsx-runtime',
      { ...jsxRuntime, jsx: placed(jsxRuntime.jsx), jsxs: placed(jsxRuntime.jsxs) },
    ],
    ['react/compiler-runtime', compilerRuntime],
  ]);
  const requireOther = createRequire(join(libraries, '../command.js'));
  const load = (id: string): unknown => {
    const startsPrograms = id === 'child_process' || id === 'node:child_process';
    if (startsPrograms && session.host.reservesStdout) return sparingStdout(requireOther(id));
    return provided.get(id) ?? requireOther(id);
  };
  const module = { exports: {} };
  const scope = {
    module,
    exports: module.exports,
    require: Object.assign(load, requireOther),
    // Raycast puts a bundle beside the assets.
    __dirname: folder,
    __filename: join(folder, 'command.js'),
    console: lazyConsole(session.host.log),
    ...session.activity.timers,
  };
  compileFunction(code, Object.keys(scope), { filename: path })(...Object.values(scope));
  return fieldsOf(module.exports).default;
}
