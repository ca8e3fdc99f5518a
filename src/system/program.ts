import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { HubError, messageOf } from './errors.ts';
import { kindOf } from './files/kind.ts';
import { awaitLateOutput } from './pipes.ts';
import { signalProcess } from './processes.ts';

export type Write = (stream: 'stdout' | 'stderr', text: string) => void;

export interface Program {
  argv: string[];
  cwd: string;
  signal: AbortSignal;
  /** Added to hub's own. */
  env?: NodeJS.ProcessEnv | undefined;
  /** Takes the output. Without it, the program shares hub's stdout and stderr. */
  write?: Write | undefined;
  sharesStdin?: boolean;
  /** For a program outside any run, whose children nothing else would end when it is cancelled. */
  ownGroup?: boolean;
  started?: ((child: ChildProcess) => void) | undefined;
}

/** Were the pipe just closed, a child left in the background would die of its next write. */
function abandon(pipe: Readable): void {
  spawn('/bin/sh', ['-c', 'exec cat'], {
    stdio: [pipe, 'ignore', 'ignore'],
    detached: true,
    cwd: '/',
  }).unref();
  pipe.destroy();
}

/** Passes output on. The function that it gives collects the last of it, once the program is gone. */
function readOutput(child: ChildProcess, write: Write): () => Promise<void> {
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream]?.setEncoding('utf8').on('data', (text: string) => write(stream, text));
  }
  const closed = new Promise((resolve) => child.on('close', resolve));
  return async () => {
    for (const pipe of [child.stdout, child.stderr]) {
      if (pipe) awaitLateOutput(pipe, () => abandon(pipe));
    }
    await closed;
  };
}

async function exitCodeOf(child: ChildProcess, name: string): Promise<number> {
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    return code ?? 128 + constants.signals[signal];
  } catch (cause) {
    throw new HubError('unavailable', `cannot start ${name}: ${messageOf(cause)}`, { cause });
  }
}

/** Runs a script or a task to its end, whatever it leaves running, and gives its exit code. */
export async function runProgram(program: Program): Promise<number> {
  const {
    argv: [name = '', ...args],
    cwd,
    env,
    signal,
    write,
    ownGroup,
  } = program;
  if (kindOf(cwd) !== 'folder') {
    throw new HubError('unavailable', `cannot start ${name}: the folder ${cwd} does not exist`);
  }
  signal.throwIfAborted();
  const output = write ? 'pipe' : 'inherit';
  const child: ChildProcess = spawn(name, args, {
    cwd,
    env: { ...process.env, ...env, PWD: cwd },
    stdio: [program.sharesStdin ? 'inherit' : 'ignore', output, output],
    detached: ownGroup,
  });
  program.started?.(child);
  const cancel = (): unknown =>
    ownGroup && child.pid ? signalProcess(-child.pid, 'SIGKILL') : child.kill();
  signal.addEventListener('abort', cancel);
  const finishReading = write && readOutput(child, write);
  const code = await exitCodeOf(child, name).finally(() =>
    signal.removeEventListener('abort', cancel),
  );
  await finishReading?.();
  return code;
}
