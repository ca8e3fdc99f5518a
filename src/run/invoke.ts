import type { Context } from '../api/context.ts';
import { type Resolved, resolveCommand } from '../catalog/resolve.ts';
import { type Given, parseArgv } from '../catalog/syntax/argv.ts';
import { Cancelled, HubError } from '../system/errors.ts';
import { createContext } from './context/context.ts';
import { createHub } from './context/hub.ts';
import { type Frame, type OpenCommand, type RunCommand, stackOf } from './frame.ts';
import { resolveSettings } from './input/input.ts';
import { resolveInput } from './input/resolve.ts';
import { assertAvailable, loadCurrent, lookUp } from './load.ts';
import { EndRun } from './outcome.ts';
import type { RunScope } from './scope.ts';
import { withinLimit } from './time-limit.ts';
import { warnOf } from './warn.ts';

const MAX_DEPTH = 64;

/** Only the loaded command knows for sure how to read its words. */
async function runFor(
  caller: Frame,
  { target, argv }: Resolved,
  named: Given = {},
): Promise<unknown> {
  const frame = await openCommand(caller.scope, target, caller);
  return runCommand(frame, { ...parseArgv(frame.info.fields, argv).given, ...named });
}

/** `ctx.run`. */
async function runByName(
  caller: Frame,
  ...[name, input = {}]: Parameters<Context['run']>
): Promise<unknown> {
  const { scope } = caller;
  if (stackOf(caller).length > MAX_DEPTH) {
    const message = `commands call each other more than ${MAX_DEPTH} deep, at '${name}'`;
    throw new HubError('failed', message);
  }
  const words = [name, ...(Array.isArray(input) ? input : [])];
  const found = await lookUp(scope, (registry) => resolveCommand(words, registry, scope.config));
  return runFor(caller, found, Array.isArray(input) ? {} : (input as Given));
}

/** A generator's body runs only as it is read, so its result is all that it yields. */
async function collected(returned: unknown): Promise<unknown> {
  const result = await returned;
  if (!/Generator\]$/.test(Object.prototype.toString.call(result))) return result;
  const items: unknown[] = [];
  for await (const item of result as AsyncIterable<unknown>) items.push(item);
  return items;
}

async function callRun({ scope, command, ctx }: Frame, values: Given): Promise<unknown> {
  const call = (): unknown => collected(command.run(values, ctx));
  try {
    return await (scope.host.around ? scope.host.around(call) : call());
  } catch (error) {
    if (error instanceof EndRun) return error.result;
    throw error;
  }
}

async function finishWork(scope: RunScope): Promise<void> {
  // What hub holds open for the run, such as a pod, is no work to wait for.
  await scope.end();
  const cut = await scope.loose.tieUp();
  if (scope.signal.aborted) return;
  scope.loose.callExitListeners();
  if (cut.length === 0) return;
  const text = `hub: the end of the run cut off ${cut.join(' and ')}; await what must finish\n`;
  scope.front.emit({ type: 'output', stream: 'stderr', text });
}

/** Loads a command and makes its context. */
export const openCommand: OpenCommand = async (scope, target, caller) => {
  const { command, info } = await loadCurrent(scope, target);
  assertAvailable(scope, info);
  if (info.settings) {
    const { misspeltSettings } = await import('../config/audit.ts');
    warnOf(scope.front, misspeltSettings(scope.config, info));
  }
  const limit = new AbortController();
  const outer = caller?.signal ?? scope.signal;
  const signal = info.timeout ? AbortSignal.any([outer, limit.signal]) : outer;
  const ctx = createContext(scope, {
    target: { ...target, info },
    signal,
    settings: await resolveSettings(info, command, scope.config, scope.mask),
    run: (name, input) => runByName(frame, name, input),
    hub: () => createHub(scope, { openCommand, runCommand }, () => frame),
  });
  const frame: Frame = { scope, target, caller, info, command, ctx, signal, limit };
  return frame;
};

/** A loaded command from start to end: resolve input, record, confirm, needs, run, finish. */
export const runCommand: RunCommand = async (frame, asked) => {
  const { scope, target, caller, info, ctx } = frame;
  const { form, mistake, confirmed } = caller
    ? ({} as Partial<typeof scope.request>)
    : scope.request;
  if (!caller && scope.request.front === 'mcp' && !scope.isPart && !info.expose)
    throw new HubError('unknown', `'${info.name}' is not exposed`);
  const { values, given, secretKeys } = await resolveInput(scope, frame, asked, form, mistake);
  if (!caller && info.record !== false) {
    scope.journal?.begin?.({ command: info.name, cwd: ctx.cwd, input: given, secretKeys });
  }
  if (info.confirm && !confirmed) {
    const question = info.confirm === true ? `Run '${info.title}'?` : info.confirm;
    if (!(await ctx.confirm(question))) throw new Cancelled();
  }
  if (info.needs?.length)
    await (await import('./needs.ts')).runNeeds(frame, (step) => runFor(frame, step));
  frame.signal.throwIfAborted();
  // Such code can act on the desktop without hub seeing it.
  if (target.compiled?.startsPrograms) scope.beforeAct();
  return withinLimit(frame, async () => {
    const result = await callRun(frame, values);
    if (!caller && !scope.isPart) await finishWork(scope);
    return result;
  });
};
