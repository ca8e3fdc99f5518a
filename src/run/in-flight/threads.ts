/** Asks each `Worker` what it is waiting for, which only the inspector can do from outside. */
import type { Session } from 'node:inspector';

/** `events` are those of timers, servers and watchers. `listening` is for nothing but messages. */
export type Doing = 'work' | 'events' | 'listening';

/** It is answered between two turns of the Worker's loop, so never by one that is computing. */
const expression = `new Promise((answer) => setImmediate(answer))
  .then(() => process.getActiveResourcesInfo().join(' '))`;
const QUESTION = { id: 1, method: 'Runtime.evaluate', params: { expression, awaitPromise: true } };

function doingOf(message: string): Doing {
  const resources = String(JSON.parse(message).result?.result?.value);
  if (/^(MessagePort ?)+$/.test(resources)) return 'listening';
  return /^((MessagePort|Timeout|TCPServerWrap|FSEventWrap) ?)+$/.test(resources)
    ? 'events'
    : 'work';
}

/** Gives a function that tells what the busiest Worker has answered since it was last called. */
export function watchThreads(): () => Doing {
  /** Nothing, while a question is open. */
  const answers = new Map<string, Doing | undefined>();
  let session: Session | undefined;
  const connect = (): Session => {
    const fresh = new (require('node:inspector') as typeof import('node:inspector')).Session();
    fresh.connect();
    fresh.on('NodeWorker.attachedToWorker', ({ params }) => answers.set(params.sessionId, 'work'));
    fresh.on('NodeWorker.detachedFromWorker', ({ params }) => answers.delete(params.sessionId));
    fresh.on('NodeWorker.receivedMessageFromWorker', ({ params }) =>
      answers.set(params.sessionId, doingOf(params.message)),
    );
    fresh.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
    return fresh;
  };
  return () => {
    session ??= connect();
    const all = [...answers.values()].map((answer) => answer ?? 'work');
    for (const [sessionId] of [...answers].filter(([, answer]) => answer)) {
      answers.set(sessionId, undefined);
      const message = JSON.stringify(QUESTION);
      session.post('NodeWorker.sendMessageToWorker', { sessionId, message });
    }
    return all.includes('work') ? 'work' : all.includes('events') ? 'events' : (all[0] ?? 'work');
  };
}
