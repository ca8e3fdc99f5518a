import { z } from 'zod';
import type { Pod } from '../../api/pod.ts';
import { HubError } from '../../system/errors.ts';
import { didYouMean } from '../../system/nearest.ts';
import type { Connection, Reply } from './connection.ts';
import { FORMATS, type Payload, payloadFor } from './payload.ts';

const namespace = z.object({
  name: z.string(),
  vars: z.array(z.object({ name: z.string(), code: z.string().optional() })).default([]),
  defer: z.string().optional(),
});

const description = z.object({
  format: z.enum(FORMATS),
  namespaces: z.array(namespace).default([]),
  ops: z.record(z.string(), z.unknown()).default({}),
});

type Namespace = z.infer<typeof namespace>;

function hasStatus({ status }: Reply, ...words: string[]): boolean {
  return words.some((word) => status?.includes(word));
}

async function ask<T>(
  connection: Connection,
  message: { op: string; ns?: string },
  shape: z.ZodType<T>,
): Promise<T> {
  const isLast = (reply: Reply): boolean => reply.out === undefined && reply.err === undefined;
  const answer = shape.safeParse(await connection.request(message, isLast));
  if (answer.success) return answer.data;
  const field = answer.error.issues[0]?.path.join('.');
  throw new HubError('failed', `the pod's answer to ${message.op} has no usable '${field}'`);
}

function varsOf(namespaces: Namespace[]): { fullName: string; name: string; code?: string }[] {
  return namespaces.flatMap((space) =>
    space.vars.map((item) => ({ ...item, fullName: `${space.name}/${item.name}` })),
  );
}

function resolveVar(namespaces: Namespace[], wanted: string): string {
  const vars = varsOf(namespaces);
  const [found, other] = vars.filter(({ name, fullName }) => [name, fullName].includes(wanted));
  if (!found) {
    const names = vars.flatMap(({ name, fullName }) => [name, fullName]);
    throw new HubError('failed', `the pod has no var '${wanted}'`, {
      hint: didYouMean(wanted, names),
    });
  }
  if (other) {
    throw new HubError('failed', `'${wanted}' could be ${found.fullName} or ${other.fullName}`);
  }
  if (found.code === undefined) return found.fullName;
  throw new HubError('failed', `${found.fullName} is Clojure code, which only Babashka can run`);
}

/** The failure of a call, with the pod's `ex-data` as its `cause`. */
function failureOf(name: string, reply: Reply, payload: Payload): HubError {
  let cause: unknown = reply['ex-data'];
  try {
    cause &&= payload.read(String(cause));
  } catch {
    // Some pods send plain text here, which is passed on as it is.
  }
  return new HubError('failed', `${name}: ${reply['ex-message'] || 'the call failed'}`, { cause });
}

/** Learns what a freshly started pod offers. */
export async function describePod(connection: Connection): Promise<Pod> {
  const { format, namespaces, ops } = await ask(connection, { op: 'describe' }, description);
  const payload = await payloadFor(format);
  const loads = new Map<Namespace, Promise<Namespace>>();

  const loadDeferred = async (name: string): Promise<void> => {
    const space = namespaces.find((candidate) => name.startsWith(`${candidate.name}/`));
    if (space?.defer !== 'true') return;
    const load = loads.get(space) ?? ask(connection, { op: 'load-ns', ns: space.name }, namespace);
    loads.set(space, load);
    space.vars = (await load).vars;
  };

  return {
    get vars() {
      return varsOf(namespaces).flatMap(({ fullName, code }) => (code ? [] : fullName));
    },
    async call<Result>(name: string, ...args: unknown[]): Promise<Result> {
      await loadDeferred(name);
      const fullName = resolveVar(namespaces, name);
      const message = { op: 'invoke', var: fullName, args: payload.write(args) };
      const reply = await connection.request(message, (part) => hasStatus(part, 'done', 'error'));
      if (hasStatus(reply, 'error')) throw failureOf(fullName, reply, payload);
      return (reply.value ? payload.read(reply.value) : null) as Result;
    },
    close: () => connection.close('shutdown' in ops),
  };
}
