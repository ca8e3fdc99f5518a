import type { Context, Progress } from '../../api/context.ts';
import type { AskOptions, PickItem, PickSource } from '../../api/prompts.ts';
import type { Given } from '../../catalog/syntax/argv.ts';
import type { Target } from '../../catalog/typescript/load.ts';
import { which } from '../../system/which.ts';
import type { BuiltinContext, Hub } from '../builtin.ts';
import { asLine } from '../content.ts';
import type { RunScope } from '../scope.ts';
import { savedValues } from '../store/saved-values.ts';
import { desktopContext } from './desktop-context.ts';
import type { AnyPickOptions } from './pick-prompt.ts';
import { createShell } from './shell/shell.ts';
import { showToast } from './toast.ts';

export interface ContextSetup {
  /** The command that the context is for. */
  target: Target;
  settings: Given;
  /** The run's own, or one that also carries this command's time limit. */
  signal: AbortSignal;
  run: Context['run'];
  hub(): Hub;
}

function toProgress(value: Progress | number | string, message: string | undefined): Progress {
  if (typeof value === 'string') return { message: value };
  if (typeof value !== 'number') return { message, ...value };
  return { done: Math.round(Math.min(Math.max(value, 0), 1) * 100), total: 100, message };
}

async function ask(scope: RunScope, message: string, options: AskOptions = {}): Promise<string> {
  const { placeholder, secret } = options;
  for (let initial = options.default, error: string | undefined; ; ) {
    const prompt = { kind: 'ask', message, initial, placeholder, secret, error } as const;
    const { text } = await scope.dialogue.show(prompt);
    if (secret) scope.mask(text);
    error = await options.validate?.(text);
    if (!error) return text;
    initial = secret ? undefined : text;
  }
}

/** Every part that costs anything is loaded when it is first used. */
export function createContext(
  scope: RunScope,
  { target, settings, signal, run, hub }: ContextSetup,
): Context {
  const { request, dialogue, host, paths, config } = scope;
  const { cwd } = request;
  const { name } = target.info;
  let sh: Context['sh'] | undefined;

  const ctx: Context = {
    ...desktopContext(scope),
    cwd,
    run,
    front: request.front,
    trigger: request.trigger,
    config: settings,
    store: savedValues(paths, name.split(' ')[0] ?? name),
    feature: (feature) => config.feature(feature),
    which: (program) => which(program),
    get signal() {
      scope.expectCleanUp();
      return signal;
    },
    get sh() {
      scope.expectCleanUp();
      sh ??= createShell(scope, signal);
      return sh;
    },
    get http() {
      return (require('./http.ts') as typeof import('./http.ts')).createHttp(signal);
    },
    log(...values) {
      const plain = values.length === 1 && typeof values[0] === 'string';
      const text = plain
        ? String(values[0])
        : (require('node:util') as typeof import('node:util')).format(...values);
      dialogue.emit({ type: 'output', stream: 'stdout', text: asLine(text) });
    },
    progress: (value, message) =>
      dialogue.emit({ type: 'progress', progress: toProgress(value, message) }),
    ask: (message, options) => ask(scope, message, options),
    confirm: async (message) =>
      request.yes || (await dialogue.show({ kind: 'confirm', message })).yes,
    pick: (async (items: PickSource<PickItem>, options: AnyPickOptions | string = {}) => {
      const { pick } = await import('./pick.ts');
      return pick(dialogue, items, typeof options === 'string' ? { message: options } : options);
    }) as Context['pick'],
    form: (async (shape, options = {}) => {
      const { askForShape } = await import('./form.ts');
      return askForShape(
        scope,
        ctx,
        shape,
        typeof options === 'string' ? { message: options } : options,
      );
    }) as Context['form'],
    toast: (message, style) => showToast(scope, { title: String(message), style }),
    secret: (path) => host.builtins.readSecret(withHub(), path),
    pod: (command) => host.builtins.openPod(withHub(), command),
  };
  const withHub = (): BuiltinContext => Object.create(ctx, { hub: { value: hub() } });
  return target.builtin || target.script || target.rofiMode || target.extension ? withHub() : ctx;
}
