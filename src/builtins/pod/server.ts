/** hub as a pod: every exposed command is a var in `pod.hub`. */
import { z } from 'zod';
import type { Exposed } from '../../daemon/exposed.ts';
import type { Front, Outcome } from '../../protocol/run.ts';
import { UNATTENDED } from '../../protocol/unattended.ts';
import { failedOutcome } from '../../run/outcome.ts';
import { HubError } from '../../system/errors.ts';
import type { Bencode } from './bencode.ts';
import { callOf, NAMESPACE, varsOf } from './vars.ts';

type Message = Record<string, Bencode | undefined>;

const request = z.object({
  op: z.string(),
  id: z.union([z.string(), z.number()]).optional(),
  var: z.string().default(''),
  args: z.string().default('[]'),
});

type Request = z.infer<typeof request>;

function lastReply({ failure, exitCode, value }: Outcome): Message {
  if (!failure) return { value: JSON.stringify(value ?? null), status: ['done'] };
  const data = JSON.stringify({ 'exit-code': exitCode, hint: failure.hint });
  return { status: ['done', 'error'], 'ex-message': failure.message, 'ex-data': data };
}

function printingFront(reply: (message: Message) => void): Front {
  return {
    ...UNATTENDED,
    emit(event) {
      if (event.type === 'output')
        reply({ [event.stream === 'stdout' ? 'out' : 'err']: event.text });
    },
  };
}

async function answer(exposed: Exposed, asked: Request, front: Front): Promise<Message> {
  const vars = varsOf(await exposed.commands());
  if (asked.op === 'describe') {
    // `meta` is EDN, where a JSON string is a string too.
    const described = [...vars].map(([name, { summary }]) => ({
      name,
      meta: `{:doc ${JSON.stringify(summary)}}`,
    }));
    const namespaces = [{ name: NAMESPACE, vars: described }];
    return { format: 'json', namespaces, ops: { shutdown: {} } };
  }
  if (asked.op !== 'invoke') throw new HubError('usage', `unknown op '${asked.op}'`);
  const { command, input, yes } = callOf(vars, asked.var, asked.args);
  return lastReply(await exposed.call(command, input, front, yes));
}

/** Answers requests side by side. When they end it waits for the answers; at `shutdown` it does not. */
export async function servePod(
  exposed: Exposed,
  messages: AsyncIterable<Bencode>,
  send: (message: Message) => void,
): Promise<void> {
  const running = new Set<Promise<unknown>>();
  for await (const message of messages) {
    const asked = request.safeParse(message).data;
    if (!asked) throw new HubError('usage', 'a pod message is not a request');
    if (asked.op === 'shutdown') return;
    const reply = (part: Message): void => send({ ...part, id: asked.id });
    const work: Promise<unknown> = answer(exposed, asked, printingFront(reply))
      .catch((error: unknown) => lastReply(failedOutcome(error)))
      .then(reply)
      .finally(() => running.delete(work));
    running.add(work);
  }
  await Promise.all(running);
}
