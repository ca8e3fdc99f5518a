import { inheritedStdio } from '../../system/address-limit.ts';
import { installation } from '../../system/installation.ts';
import { SIGNAL_CODES } from './warden.ts';

/** Its stdin closes when this process is killed, and the warden goes with it. */
const WATCHER = `trap '' INT TERM HUP; read -r _ || kill -s KILL "$0"`;

/** For `node bin/hub.cjs`, which skips the warden: starts hub anew with one, and stands in for it. */
export function runUnderWarden(argv: string[]): void {
  const { spawn } = require('node:child_process') as typeof import('node:child_process');
  const warden = spawn('/bin/sh', [installation.cli, ...argv], {
    stdio: inheritedStdio(),
    env: { ...process.env, HUB_NODE: process.execPath },
  });
  for (const signal of Object.keys(SIGNAL_CODES) as NodeJS.Signals[]) {
    process.on(signal, () => warden.kill(signal));
  }
  const { stdin } = spawn('/bin/sh', ['-c', WATCHER, String(warden.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    env: {},
  });
  stdin.on('error', () => undefined);
  warden.on('exit', (code) => stdin.write('\n', () => process.exit(code ?? 1)));
}
