import type { Readable } from 'node:stream';

/** Far above a `hub dmenu` batch or a catalog of 100,000 entries. */
export const MAX_MESSAGE_CHARS = 64 * 1024 * 1024;

export function encodeMessage(message: unknown): string {
  return `${JSON.stringify(message)}\n`;
}

/** Reads one JSON message a line. A malformed or oversized one destroys the stream. */
export function readMessages(stream: Readable, onMessage: (message: unknown) => void): void {
  let pending = '';
  stream.setEncoding('utf8');
  stream.on('data', (chunk: string) => {
    const lines = chunk.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop() ?? '';
    if (pending.length > MAX_MESSAGE_CHARS) {
      pending = '';
      stream.destroy(new Error(`a message is longer than ${MAX_MESSAGE_CHARS} characters`));
    }
    for (const line of lines) {
      if (stream.destroyed) return;
      let message: unknown;
      try {
        message = JSON.parse(line);
      } catch {
        stream.destroy(new Error('a message is not JSON'));
        return;
      }
      onMessage(message);
    }
  });
}
