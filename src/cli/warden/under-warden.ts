import { inheritedStdio } from '../../system/files/inherited-stdio.ts';
import { killWithThisProcess } from '../../system/guard.ts';
import { installation } from '../../system/installation.ts';
import { SIGNAL_CODES } from './warden.ts';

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
  const callOff = warden.pid ? killWithThisProcess(warden.pid) : undefined;
  warden.on('exit', async (code) => {
    await callOff?.();
    process.exit(code ?? 1);
  });
}
