import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { HubError } from '../system/errors.ts';
import { kindOf } from '../system/files/kind.ts';
import { abbreviateHome } from '../system/paths.ts';
import { which } from '../system/which.ts';
import { sessionEnvironment } from './environment.ts';
import { openErrorLog } from './error-log.ts';

export interface Place {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/**
 * The subshell reports on descriptor 3 and becomes the program. Ending the outer shell then
 * leaves it an orphan, outside hub's process tree. `&` would do that too, but it makes the
 * program ignore Ctrl+C.
 */
const GO_BETWEEN = '(echo >&3; exec "$@" 3>&-); exit $?';

/** Fails now, by name, for what would otherwise fail unseen after hub has let go. */
export function assertStartable(program: string | undefined, { cwd, env }: Place): void {
  if (kindOf(cwd) !== 'folder') {
    throw new HubError('unavailable', `the directory ${abbreviateHome(cwd)} does not exist`, {
      hint: 'Create it, or correct the setting that names it.',
    });
  }
  if (program === undefined) return;
  if (!which(program.includes('/') ? resolve(cwd, program) : program, env)) {
    throw new HubError('unavailable', `the program '${program}' is not installed`, {
      hint: 'Install it, or add its folder to PATH.',
    });
  }
}

/** By the path of `systemd-run`. Finding one costs more than starting a program. */
const prefixes = new Map<string, string[]>();

/** Stopping a systemd unit ends all that it started, so a program needs a scope of its own. */
async function scopePrefix(env: NodeJS.ProcessEnv): Promise<string[]> {
  const program = env.INVOCATION_ID && which('systemd-run', env);
  if (!program) return [];
  const known = prefixes.get(program);
  if (known) return known;
  const scope = ['--user', '--scope', '--quiet', '--collect', '--slice=app.slice'];
  // Newer versions expand `$NAME` in arguments unless told not to; older ones reject the option.
  for (const options of [[...scope, '--expand-environment=no'], scope]) {
    const works = await new Promise((done) => {
      execFile('systemd-run', [...options, 'true'], { env, timeout: 2000 }, (error) =>
        done(!error),
      );
    });
    if (!works) continue;
    const prefix = ['systemd-run', ...options, '--'];
    prefixes.set(program, prefix);
    return prefix;
  }
  return [];
}

/** How a program ended, and the last that it wrote to stderr. */
export interface EarlyEnd {
  exitCode: number;
  said: string;
}

/**
 * Starts a program that neither a cancelled run nor the end of hub takes with it.
 * Tells how it ended, if that is within `watchMs`.
 */
export async function startDetached(
  argv: readonly string[],
  place: Place,
  watchMs = 0,
): Promise<EarlyEnd | undefined> {
  assertStartable(argv[0], place);
  const command = [...(await scopePrefix(place.env)), ...argv];
  const log = watchMs > 0 ? openErrorLog(place.env) : undefined;
  let timer: NodeJS.Timeout | undefined;
  try {
    const shell = spawn('/bin/sh', ['-c', GO_BETWEEN, 'hub', ...command], {
      cwd: place.cwd,
      env: sessionEnvironment(place.env),
      detached: true,
      stdio: ['ignore', 'ignore', log?.fd ?? 'ignore', 'pipe'],
    });
    shell.stdio[3]?.once('data', () => {
      timer = setTimeout(() => shell.kill('SIGKILL'), watchMs);
    });
    const [exitCode] = (await once(shell, 'close')) as [number | null];
    return exitCode === null ? undefined : { exitCode, said: log?.tail() ?? '' };
  } finally {
    clearTimeout(timer);
    log?.close();
  }
}
