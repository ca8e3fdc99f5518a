import type { Subscriber } from './backend.ts';
import { listenFor } from './event-socket.ts';
import { exchange, parseAnswer } from './exchange.ts';

export interface I3Peer {
  name: 'i3' | 'sway';
  socket: string;
}

export interface Node {
  id: number;
  type: string;
  name: string | null;
  focused: boolean;
  fullscreen_mode?: number;
  /** The ids of its children, the one focused last first. */
  focus?: number[];
  nodes?: Node[];
  floating_nodes?: Node[];
  window?: number | null;
  window_properties?: { class?: string; instance?: string };
  /** These two come from sway only. */
  app_id?: string | null;
  pid?: number;
}

export const childrenOf = (node: Node): Node[] =>
  [node.nodes ?? [], node.floating_nodes ?? []].flat();

const TYPES = { command: 0, workspaces: 1, subscribe: 2, tree: 4 } as const;
const MAGIC = 'i3-ipc';
const HEADER_BYTES = MAGIC.length + 8;

/** The length and type are in the machine's own byte order, as a typed array's are. */
function frame(type: keyof typeof TYPES, payload: string): Buffer {
  const body = Buffer.from(payload);
  const numbers = new Uint8Array(Uint32Array.of(body.length, TYPES[type]).buffer);
  return Buffer.concat([Buffer.from(MAGIC), numbers, body]);
}

function isWhole(received: Buffer): boolean {
  if (received.length < HEADER_BYTES) return false;
  const header = Uint8Array.from(received.subarray(MAGIC.length, HEADER_BYTES));
  const [length = 0] = new Uint32Array(header.buffer);
  return received.length >= HEADER_BYTES + length;
}

export async function askI3<Answer>(
  peer: I3Peer,
  type: keyof typeof TYPES,
  payload = '',
): Promise<Answer> {
  const received = await exchange(peer, frame(type, payload), isWhole);
  return parseAnswer(peer.name, received.toString('utf8', HEADER_BYTES));
}

export function subscribeToI3(peer: I3Peer, subscriber: Subscriber, signal: AbortSignal): void {
  // The answer to the subscription counts as the first news.
  const news = /"success"|"change": ?"(new|close|focus|move|rename)"/;
  listenFor(news, peer.socket, subscriber, signal, (socket) =>
    socket.write(frame('subscribe', '["window","workspace"]')),
  );
}
