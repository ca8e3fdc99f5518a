import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Socket } from 'node:net';
import type { Options, ResultPromise } from 'execa';
import type { Context } from '../../../api/context.ts';
import { awaitLateOutput } from '../../../system/pipes.ts';
import { secretsIn } from '../../../system/secret-variables.ts';
import type { RunScope } from '../../scope.ts';

type Call = (...args: unknown[]) => unknown;

function isOptions(first: unknown): first is Options {
  // A plain run loads this file, and would spend milliseconds on that module.
  const { ChildProcess } = require('node:child_process') as typeof import('node:child_process');
  return (
    typeof first === 'object' && ![Array, URL, ChildProcess].some((kind) => first instanceof kind)
  );
}

/** `.pipe` does not return the program that it starts, but Node tells of each. */
function startedBy(call: () => unknown): {
  result: Partial<{ pipe: Call }>;
  child?: ResultPromise;
} {
  let child: ResultPromise | undefined;
  const note = (message: unknown): void => {
    child = (message as { process: ResultPromise }).process;
  };
  subscribe('child_process', note);
  try {
    return { result: call() as object, child };
  } finally {
    unsubscribe('child_process', note);
  }
}

function adopt(child: ResultPromise, { detached, cleanup }: Options, scope: RunScope): void {
  child.once('exit', () => {
    for (const pipe of [child.stdout, child.stderr]) {
      if (pipe) awaitLateOutput(pipe, () => pipe.push(null));
    }
  });
  scope.host.childStarted?.(child);
  scope.loose.addProgram({
    child,
    pipes: child.stdio.filter((pipe) => pipe && 'unref' in pipe) as unknown as Socket[],
    outlivesRun: detached === true || cleanup === false,
  });
}

/** Wraps every function that execa gives back, so that options do not shed hub's care. */
function wrap(call: Call, options: Options, scope: RunScope, isSync = false): Call {
  const withOptions = (more: Options): Options => {
    for (const secret of secretsIn(more.env ?? {})) scope.mask(secret);
    return { ...options, ...more };
  };
  return new Proxy(call, {
    get: (target, key) =>
      key === 'sync' || key === 's'
        ? wrap(Reflect.get(target, key)({ cancelSignal: undefined }), options, scope, true)
        : Reflect.get(target, key),
    apply(target, _, args: unknown[]) {
      const [first] = args;
      if (isOptions(first)) return wrap(target(...args) as Call, withOptions(first), scope, isSync);
      // As in `sh('ls', ['-l'], options)`. A template's values are never options.
      const last = Array.isArray(first) ? undefined : args.at(-1);
      const all = isOptions(last) ? withOptions(last) : options;
      scope.beforeAct();
      if (isSync) {
        const { replaceSpawnSync } = require('./blocking.ts') as typeof import('./blocking.ts');
        const undo = replaceSpawnSync(scope);
        try {
          return target(...args);
        } finally {
          undo();
        }
      }
      const { result, child } = startedBy(() => target(...args));
      if (child) adopt(child, all, scope);
      if (result.pipe) result.pipe = wrap(result.pipe, options, scope);
      return result;
    },
  });
}

/** `ctx.sh`. execa is loaded here and not before, and synchronously, as a template must be. */
export function createShell(scope: RunScope, signal: AbortSignal): Context['sh'] {
  const { $ } = require('execa') as typeof import('execa');
  (require('node:events') as typeof import('node:events')).setMaxListeners(0, signal);
  const bound = $({ cwd: scope.request.cwd, cancelSignal: signal, preferLocal: false });
  return wrap(bound as Call, {}, scope) as Context['sh'];
}
