/** The thread of `blocking.ts`. It does what `spawnSync` does, but limits the wait for late output. */
import { type IOType, type SpawnOptions, type SpawnSyncOptions, spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { type MessagePort, workerData } from 'node:worker_threads';
import { LONGEST_TIMER_MS } from '../../../system/duration.ts';
import { awaitLateOutput } from '../../../system/pipes.ts';

/** One end of the channel between the two threads. `answers[0]` is 1 while an answer is unread. */
export interface Channel {
  port: MessagePort;
  answers: Int32Array;
}

export interface Job
  extends Pick<SpawnSyncOptions, 'timeout' | 'killSignal' | 'maxBuffer' | 'input'> {
  file: string;
  args: string[];
  options: SpawnOptions;
  stdio: (IOType | number)[];
}

export interface Ending {
  status: number | null;
  signal: NodeJS.Signals | null;
  /** By descriptor. */
  output: (Uint8Array | null)[] | null;
  /** The fields of an error, which would lose its `code` on the way. */
  failure?: { message: string; code?: string | undefined } | undefined;
}

function run(job: Job, resolve: (ending: Ending) => void, reject: (error: Error) => void): void {
  const { file, args, options, stdio, timeout, killSignal, maxBuffer, input } = job;
  const child = spawn(file, args, { ...options, stdio }).on('error', reject);
  if (child.pid === undefined) return;
  const pipes = child.stdio.map((pipe, fd) => (fd > 0 ? (pipe as Readable | null) : null));
  const chunks = pipes.map((pipe): Buffer[] | null => pipe && []);
  let failure: Ending['failure'];
  let size = 0;

  const stop = (code: string): void => {
    failure ??= { message: `spawnSync ${file} ${code}`, code };
    child.kill(killSignal);
    for (const pipe of pipes) pipe?.destroy();
  };
  const timer = timeout
    ? setTimeout(stop, Math.min(timeout, LONGEST_TIMER_MS), 'ETIMEDOUT')
    : undefined;
  for (const [fd, pipe] of pipes.entries()) {
    pipe?.on('error', () => undefined);
    pipe?.on('data', (chunk: Buffer) => {
      chunks[fd]?.push(chunk);
      size += chunk.length;
      if (maxBuffer && size > maxBuffer) stop('ENOBUFS');
    });
  }
  // A program need not read all of its input.
  child.stdin?.on('error', () => undefined).end(input);
  child.on('exit', () => {
    for (const pipe of pipes) if (pipe) awaitLateOutput(pipe, () => pipe.destroy());
  });
  child.on('close', (status, signal) => {
    clearTimeout(timer);
    resolve({ status, signal, output: chunks.map((each) => each && Buffer.concat(each)), failure });
  });
}

function failed(error: Error): Ending {
  const failure = { ...error, message: error.message };
  return { status: null, signal: null, output: null, failure };
}

const { port, answers } = workerData as Channel;

function answer(ending?: Ending): void {
  port.postMessage(ending);
  Atomics.store(answers, 0, 1);
  Atomics.notify(answers, 0);
}

port.on('message', (job: Job) => {
  void new Promise<Ending>((...settle) => run(job, ...settle)).catch(failed).then(answer);
});
// The first answer only tells that the thread has started.
answer();
