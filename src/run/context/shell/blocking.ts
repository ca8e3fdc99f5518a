/**
 * `ctx.sh.sync`. Node's `spawnSync` reads until a pipe closes, which a background process such as
 * xclip may never let it do. So a thread runs the program instead, while this one waits for it.
 */
import childProcess, { type SpawnSyncOptions } from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { installation } from '../../../system/installation.ts';
import type { RunScope } from '../../scope.ts';
import type { Channel, Ending, Job } from './thread.ts';

const START_LIMIT_MS = 5000;

/** To each run's thread, while that has no job. Ctrl+C in the REPL breaks a wait off for good. */
const idle = new WeakMap<RunScope, Channel>();

function awaitAnswer(
  { port, answers }: Channel,
  limitMs?: number,
): { message: Ending } | undefined {
  Atomics.wait(answers, 0, 0, limitMs);
  Atomics.store(answers, 0, 0);
  return receiveMessageOnPort(port);
}

/** The thread serves every call until the run ends. Gives nothing if it cannot start. */
function startThread(scope: RunScope): Channel | undefined {
  const { port1: port, port2 } = new MessageChannel();
  const answers = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(join(installation.dist, 'shell-thread.cjs'), {
    workerData: { port: port2, answers } satisfies Channel,
    transferList: [port2],
    // It takes nothing from this process: no preloaded code, and no share in its output.
    ...{ execArgv: [], env: {}, stdout: true, stderr: true },
    // The default would reserve half a gigabyte of addresses, which counts under `ulimit -v`.
    resourceLimits: { codeRangeSizeMb: 16 },
  });
  thread.on('error', () => undefined).unref();
  scope.onEnd(() => {
    idle.delete(scope);
    port.close();
    return thread.terminate();
  });
  return awaitAnswer({ port, answers }, START_LIMIT_MS) && { port, answers };
}

/** execa passes on all of its own options, but only plain data can be sent to a thread. */
function jobOf(file: string, args: string[], all: SpawnSyncOptions): Job {
  const { cwd, argv0, uid, gid, shell, timeout, killSignal, maxBuffer, input } = all;
  const variables = Object.entries(all.env ?? process.env);
  const env = Object.fromEntries(
    variables.flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]])),
  );
  const stdio = (all.stdio as { fd?: number }[]).map((each) => each.fd ?? each) as Job['stdio'];
  const options = { cwd: cwd && `${cwd}`, env, argv0, uid, gid, shell };
  return { file, args, options, stdio, timeout, killSignal, maxBuffer, input };
}

function spawnAndWait(through: Channel, job: Job): unknown {
  through.port.postMessage(job);
  const { failure, ...ending } = (awaitAnswer(through) as { message: Ending }).message;
  const output = ending.output?.map((bytes) => bytes && Buffer.from(bytes)) ?? null;
  return { ...ending, output, error: failure && Object.assign(new Error(), failure) };
}

/** Takes over the next call of `spawnSync`, as execa has no option for that. Gives the undo. */
export function replaceSpawnSync(scope: RunScope): () => void {
  const { spawnSync } = childProcess;
  const use = (spawn: unknown): void => {
    Object.assign(childProcess, { spawnSync: spawn });
    syncBuiltinESMExports();
  };
  use((file: string, args: string[], options: SpawnSyncOptions) => {
    use(spawnSync);
    const channel = idle.get(scope) ?? startThread(scope);
    if (!channel) return spawnSync(file, args, options);
    const job = jobOf(file, args, options);
    idle.delete(scope);
    const result = spawnAndWait(channel, job);
    idle.set(scope, channel);
    return result;
  });
  return () => use(spawnSync);
}
