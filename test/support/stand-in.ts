import { expect } from 'vitest';
import type { Home } from './home.ts';

/**
 * Puts a program on a test home's PATH that records its arguments, then runs `script`.
 * It is for programs that must not or cannot run in a test, such as `systemctl poweroff`.
 */
export function standIn(home: Home, name: string, script = '') {
  const log = `${name}.calls`;
  const record = `printf '%s\\037' "$@" '\x1e' >> '${home.path(log)}'`;
  const path = home.write(`bin/${name}`, `#!/bin/sh\n${record}\n${script}\n`, 0o755);
  home.write(log, '');
  const calls = () =>
    home
      .read(log)
      .split('\x1e\x1f')
      .slice(0, -1)
      .map((call) => call.split('\x1f').slice(0, -1));
  return {
    path,
    calls,
    /** For a program that was launched, and so runs in its own time. */
    expectCalls: (...expected: string[][]) => expect.poll(calls).toEqual(expected),
  };
}
