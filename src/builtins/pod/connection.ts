/** A pod's process, and the requests and replies on its stdio. */
import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { z } from 'zod';
import { codeOf, HubError, messageOf } from '../../system/errors.ts';
import type { Write } from '../../system/program.ts';
import { type Bencode, createDecoder, encode } from './bencode.ts';

const GRACE_MS = 2000;

const reply = z.looseObject({
  id: z.string().optional(),
  out: z.string().optional(),
  err: z.string().optional(),
  value: z.string().optional(),
  /** A list by the protocol; its README shows one written as text, and some pods follow that. */
  status: z.union([z.array(z.string()), z.string()]).optional(),
  'ex-message': z.string().optional(),
  'ex-data': z.string().optional(),
});

export type Reply = z.infer<typeof reply>;

export interface PodOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** What the pod prints. */
  print: Write;
}

export interface Connection {
  /** Gives the replies to a request, merged, once `isLast` accepts one. */
  request(message: Record<string, Bencode>, isLast: (reply: Reply) => boolean): Promise<Reply>;
  /** `politely` asks the pod to shut down before it is made to. */
  close(politely: boolean): Promise<void>;
}

interface Pending {
  id: string;
  accept(reply: Reply): void;
  reject(error: Error): void;
}

export function connect(argv: readonly string[], { cwd, env, print }: PodOptions): Connection {
  const [program = '', ...args] = argv;
  const child = spawn(program, args, { cwd, env: { ...env, BABASHKA_POD: 'true' } });
  const exited = new Promise<void>((resolve) => child.on('exit', resolve).on('error', resolve));
  const decode = createDecoder();
  let pending: Pending | undefined;
  let failure: Error | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let lastId = 0;

  const fail = (reason: string, kind: 'failed' | 'unavailable' = 'failed'): void => {
    failure ??= new HubError(kind, `the pod ${program} ${reason}`);
    pending?.reject(failure);
  };
  const receive = (message: Reply): void => {
    if (message.out) print('stdout', message.out);
    if (message.err) print('stderr', message.err);
    // The answer to `describe` carries no id.
    if ((message.id ?? pending?.id) === pending?.id) pending?.accept(message);
  };

  child.on('error', (error) => {
    const reason = codeOf(error) === 'ENOENT' ? 'it is not installed' : error.message;
    fail(`cannot start: ${reason}`, 'unavailable');
  });
  child.on('close', (code, signal) => fail(`ended with ${signal ?? `exit code ${code}`}`));
  // `close` waits for the pipes, which a program that the pod left behind may hold for ever.
  child.on('exit', () => {
    setTimeout(() => {
      child.stdout.destroy();
      child.stderr.destroy();
    }, GRACE_MS).unref();
  });
  child.stdin.on('error', () => child.kill());
  child.stderr.setEncoding('utf8').on('data', (text: string) => print('stderr', text));
  child.stdout.on('data', (chunk: Buffer) => {
    try {
      for (const message of decode(chunk)) receive(reply.parse(message));
    } catch (error) {
      const detail = error instanceof z.ZodError ? 'a reply has the wrong shape' : messageOf(error);
      fail(`broke the protocol: ${detail}`);
      child.stdout.destroy();
    }
  });

  const send: Connection['request'] = (message, isLast) =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      const merged: Reply = {};
      const accept = (part: Reply): void => {
        Object.assign(merged, part);
        if (!isLast(part)) return;
        pending = undefined;
        resolve(merged);
      };
      pending = { id: String(++lastId), accept, reject };
      child.stdin.write(encode({ ...message, id: pending.id }));
    });
  const exitsSoon = (): Promise<boolean> =>
    Promise.race([exited.then(() => true), delay(GRACE_MS, false, { ref: false })]);

  return {
    // One at a time: a pod with a simple read loop loses a request that comes with another.
    request(message, isLast) {
      const turn = (): Promise<Reply> => send(message, isLast);
      const answered = queue.then(turn, turn);
      queue = answered;
      return answered;
    },
    async close(politely) {
      const isIdle = !failure && !pending;
      fail('is closed');
      if (politely && isIdle) {
        child.stdin.end(encode({ op: 'shutdown', id: String(++lastId) }));
        if (await exitsSoon()) return;
      }
      child.kill();
      if (!(await exitsSoon())) child.kill('SIGKILL');
    },
  };
}
