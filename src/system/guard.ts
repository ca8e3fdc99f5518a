/** It has a session and an environment of its own, so neither Ctrl+C nor bash's TMOUT ends its wait. */
const GUARD = `trap '' INT TERM HUP; read -r _ || kill -s KILL -- "$0"`;

/**
 * Has `target` killed when this process ends, however it ends: a shell does so once its stdin
 * closes. A negative `target` is a process group. Gives the function that calls it off.
 */
export function killWithThisProcess(target: number): () => Promise<unknown> {
  const { spawn } = require('node:child_process') as typeof import('node:child_process');
  const guard = spawn('/bin/sh', ['-c', GUARD, String(target)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    env: {},
  });
  const gone = new Promise((resolve) => guard.on('close', resolve).on('error', resolve));
  return () => {
    guard.kill('SIGKILL');
    return gone;
  };
}
