import { installation } from '../../system/installation.ts';
import { SIGNAL_CODES } from './warden.ts';

/** The pipe on descriptor 3 closes when this process is killed, and the warden goes with it. */
const START = `(trap '' TERM HUP; unset TMOUT; read -r _ <&3 || kill -s KILL $$) >/dev/null 2>&1 &
  exec /bin/sh "$0" "$@" 3<&-`;

/** For `node bin/hub.cjs`, which skips the warden: starts hub anew with one, and stands in for it. */
export function runUnderWarden(argv: string[]): void {
  const { spawn } = require('node:child_process') as typeof import('node:child_process');
  const warden = spawn('/bin/sh', ['-c', START, installation.cli, ...argv], {
    stdio: ['inherit', 'inherit', 'inherit', 'pipe'],
    env: { ...process.env, HUB_NODE: process.execPath },
  });
  for (const signal of Object.keys(SIGNAL_CODES) as NodeJS.Signals[]) {
    process.on(signal, () => warden.kill(signal));
  }
  const pipe = warden.stdio[3] as import('node:stream').Duplex;
  pipe.on('error', () => undefined);
  warden.on('exit', (code) => pipe.write('\n', () => process.exit(code ?? 1)));
}
