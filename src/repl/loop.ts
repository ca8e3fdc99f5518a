import { createInterface, type Interface } from 'node:readline';
import { inspect } from 'node:util';
import { HubError } from '../base/errors.ts';
import { hasColour, isTerminal, print, printFailure } from '../cli/print.ts';
import { failedOutcome } from '../core/outcome.ts';
import type { RunScope } from '../core/scope.ts';
import type { Session } from '../core/session.ts';
import { complete } from './complete.ts';
import { evaluate } from './evaluate.ts';
import { createGlobals } from './globals.ts';
import { HISTORY_LINES, openHistory } from './history.ts';
import { createSteps } from './step.ts';
import { toScript, Unfinished } from './transform.ts';

const PROMPTS = { first: 'hub> ', more: '...  ' };

const HELP = `ctx                       the context that a command gets
greet('Ada', { loud: 1 }) any command; listDirtyRepos(), repo.clone(url), commands['any name']()
run(defcom({ … }), …)     a command typed here, or a command line
_                         the last result
Edited command files reload by themselves. Tab completes, Ctrl+C cancels, Ctrl+D or .exit leaves.
`;

function describe(value: unknown): string {
  // All that execa reports of a program would fill the screen.
  const isProgram = typeof value === 'object' && value !== null && 'escapedCommand' in value;
  const { stdout, stderr, exitCode } = Object(isProgram && value);
  return inspect(isProgram ? { stdout, stderr, exitCode } : value, {
    colors: hasColour(1),
    depth: 4,
  });
}

function untilAborted<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
    work().then(resolve, reject);
  });
}

/** Prompts and programs get the terminal as a shell would leave it, and Ctrl+C is a signal. */
async function lendingTerminal(lines: Interface, work: () => Promise<void>): Promise<void> {
  if (!lines.terminal || !process.stdin.isRaw) return work();
  process.stdin.pause().setRawMode(false);
  await work();
  process.stdin.setRawMode(true).resume();
}

/** Reads, evaluates and prints until its input ends. */
export async function runRepl(scope: RunScope): Promise<void> {
  const terminal = isTerminal(0) && isTerminal(1);
  const history = terminal ? openHistory(scope.paths) : undefined;
  const nextStep = createSteps(scope, terminal);
  const expose = createGlobals();
  let running: Session | undefined;
  let pending = '';

  const report = (error: unknown): void => {
    const { failure } = failedOutcome(error, scope.masked);
    if (failure) printFailure(failure);
  };
  const perform = async (script: string): Promise<void> => {
    const session = await nextStep();
    running = session;
    try {
      await expose(session.scope);
      const value = await untilAborted(session.scope.signal, () => evaluate(script));
      if (value === undefined) return;
      Reflect.set(globalThis, '_', value);
      session.scope.front.emit({ type: 'output', stream: 'stdout', text: `${describe(value)}\n` });
    } finally {
      running = undefined;
      session.scope.front.emit({ type: 'done', outcome: { status: 'ok', exitCode: 0 } });
    }
  };

  // The CLI would end the whole run for these; here they concern one entry.
  scope.expectCleanUp();
  process.removeAllListeners('uncaughtException').on('uncaughtException', report);
  if (terminal) {
    const cancel = (): void => running?.abort(new HubError('cancelled', 'cancelled'));
    process.removeAllListeners('SIGINT').on('SIGINT', cancel);
  }
  await expose(scope);

  const lines = createInterface({
    input: process.stdin,
    output: terminal ? process.stdout : undefined,
    terminal,
    signal: scope.signal,
    crlfDelay: Number.POSITIVE_INFINITY,
    history: history?.lines,
    historySize: HISTORY_LINES,
    completer: (line, done) => void complete(line).then((found) => done(null, found), done),
  });
  let isOpen = true;
  const prompt = (): void => {
    lines.setPrompt(pending ? PROMPTS.more : PROMPTS.first);
    if (isOpen) lines.prompt();
  };
  lines.on('close', () => {
    isOpen = false;
  });
  lines.on('SIGINT', () => {
    pending = '';
    lines.write(null, { ctrl: true, name: 'e' });
    lines.write(null, { ctrl: true, name: 'u' });
    prompt();
  });

  if (terminal) print(1, 'ctx and every command are here. Type .help for more.\n');
  prompt();
  for await (const line of lines) {
    if (line.trim() === '.exit') break;
    if (/^\S/.test(line) || (pending && line.trim())) {
      if (scope.masked(line) === line) history?.add(line);
    }
    const source = pending + line;
    pending = '';
    try {
      if (source.trim() === '.help') print(1, HELP);
      else if (source.trim()) {
        const script = toScript(source);
        await lendingTerminal(lines, () => perform(script).catch(report));
      }
    } catch (error) {
      if (error instanceof Unfinished) pending = `${source}\n`;
      else report(error);
    }
    prompt();
  }
  lines.close();
  if (terminal) print(1, '\n');
  else if (pending) throw new HubError('failed', 'the input ended in the middle of a statement');
}
