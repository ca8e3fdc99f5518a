import { type Runtime, Session } from 'node:inspector/promises';
import { runInThisContext } from 'node:vm';
import { codeOf, HubError } from '../base/errors.ts';

const MAILBOX = 'hub.repl.value';
const START = 'hub.repl.start';

let connected: Session | undefined;

function inspector(): Session {
  if (!connected) {
    connected = new Session();
    connected.connect();
  }
  return connected;
}

/** The inspector only describes values; this has it hand over the value itself. */
async function localValue(remote: Runtime.RemoteObject): Promise<unknown> {
  const { objectId, unserializableValue, value } = remote;
  const mailbox = await inspector().post('Runtime.evaluate', { expression: 'globalThis' });
  return new Promise((resolve, reject) => {
    Reflect.set(globalThis, Symbol.for(MAILBOX), resolve);
    const call = inspector().post('Runtime.callFunctionOn', {
      objectId: mailbox.result.objectId,
      functionDeclaration: `function (value) { this[Symbol.for('${MAILBOX}')](value); }`,
      arguments: [{ objectId, unserializableValue, value }],
    });
    call.catch(reject);
  });
}

/**
 * `breakOnSigint` ends by resetting the signal, and Node only claims it again for a first
 * listener. One that the script added meanwhile, as execa does, would leave Ctrl+C fatal.
 */
function rearmSigint(): void {
  const listeners = process.rawListeners('SIGINT') as NodeJS.SignalsListener[];
  process.removeAllListeners('SIGINT');
  for (const listener of listeners) process.on('SIGINT', listener);
}

/** Ctrl+C stops `start` even in a busy loop. */
function interruptibly<T>(start: () => T): T {
  Reflect.set(globalThis, Symbol.for(START), start);
  try {
    return runInThisContext(`globalThis[Symbol.for('${START}')]()`, { breakOnSigint: true });
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
    throw new HubError('cancelled', 'cancelled');
  } finally {
    rearmSigint();
  }
}

/**
 * Runs a script in the global scope and awaits its last value. V8's REPL mode, which only the
 * inspector offers, allows `await` at the top level and a `const` to be declared again.
 */
export async function evaluate(expression: string): Promise<unknown> {
  const request: Runtime.EvaluateParameterType & { replMode: boolean } = {
    expression,
    replMode: true,
    awaitPromise: true,
  };
  const { result, exceptionDetails } = await interruptibly(() =>
    inspector().post('Runtime.evaluate', request),
  );
  if (exceptionDetails) throw await localValue(exceptionDetails.exception ?? result);
  return localValue(result);
}

/** The names made by `let`, `const` and `class`, which are not properties of anything. */
export async function declaredNames(): Promise<string[]> {
  return (await inspector().post('Runtime.globalLexicalScopeNames', {})).names;
}
