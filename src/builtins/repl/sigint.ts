import { runInThisContext } from 'node:vm';
import { answerWarden } from '../../cli/warden/warden.ts';
import { Cancelled, codeOf } from '../../system/errors.ts';

const HOOK = 'hub.interruptible';

/** Lets Ctrl+C stop an entry that loops, where it would otherwise end the whole REPL. */
export function breakOnSigint<T>(run: () => T): T {
  Reflect.set(globalThis, Symbol.for(HOOK), run);
  try {
    const options = { breakOnSigint: true, displayErrors: false };
    return runInThisContext(`globalThis[Symbol.for('${HOOK}')]()`, options);
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
    answerWarden();
    throw new Cancelled();
  } finally {
    // vm leaves the signal fatal if `run` began to listen for it, as execa does.
    const listeners = process.rawListeners('SIGINT') as NodeJS.SignalsListener[];
    process.removeAllListeners('SIGINT');
    for (const listener of listeners) process.on('SIGINT', listener);
  }
}
