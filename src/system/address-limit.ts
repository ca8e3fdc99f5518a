/**
 * Node reserves 10 GB of addresses for each WebAssembly memory, which fails under `ulimit -v`.
 * The search and `fetch` each need one. Only a flag at Node's start makes it reserve less.
 */
import { existsSync, readFileSync } from 'node:fs';
import { inheritedStdio } from './files/inherited-stdio.ts';

const FLAG = '--disable-wasm-trap-handler';
const LIMITS = '/proc/self/limits';
/** Room for a dozen memories. */
const AMPLE_BYTES = 128 * 2 ** 30;

/** What a Node that this process starts needs to run WebAssembly. Only Linux enforces the limit. */
export function addressLimitFlags(): string[] {
  const limits = existsSync(LIMITS) ? readFileSync(LIMITS, 'latin1') : '';
  return Number(/^Max address space +(\d+)/m.exec(limits)?.[1]) < AMPLE_BYTES ? [FLAG] : [];
}

export function lacksAddressFlags(): boolean {
  return addressLimitFlags().some((flag) => !process.execArgv.includes(flag));
}

/** Runs this command line again with the flag, and ends as that does. Node 20 has no `execve`. */
export function restartWithAddressFlags(): void {
  const { spawn } = require('node:child_process') as typeof import('node:child_process');
  const { isatty } = require('node:tty') as typeof import('node:tty');
  const args = [FLAG, ...process.execArgv, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, { stdio: inheritedStdio() });
  for (const signal of ['SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  // A terminal sends Ctrl+C to both processes, and a second one would cut the clean-up short.
  process.on('SIGINT', () => isatty(0) || isatty(2) || child.kill('SIGINT'));
  child.on('exit', (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    else process.exit(code);
  });
}
