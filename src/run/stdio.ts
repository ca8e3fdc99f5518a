type StreamName = 'stdout' | 'stderr';

/** Gets what a command prints: as text, and as it was written. */
export type Printer = (stream: StreamName, text: string, raw: string | Uint8Array) => void;

function redirect(stream: NodeJS.WriteStream, name: StreamName, print: Printer): void {
  const { StringDecoder } = require('node:string_decoder') as typeof import('node:string_decoder');
  const decoder = new StringDecoder();
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const encoding = rest.find((arg) => typeof arg === 'string') as BufferEncoding | undefined;
    const raw = typeof chunk === 'string' && encoding ? Buffer.from(chunk, encoding) : chunk;
    print(name, typeof raw === 'string' ? raw : decoder.write(raw), raw);
    const callback = rest.find((arg) => typeof arg === 'function');
    if (callback) process.nextTick(callback);
    return true;
  };
}

/**
 * Sends `console.log` and every other write to the standard streams through `print`. Node makes
 * those streams on first use, which takes milliseconds, so they are left unmade until then.
 */
export function interceptStdio(print: Printer): void {
  for (const name of ['stdout', 'stderr'] as const) {
    const make = Object.getOwnPropertyDescriptor(process, name)?.get;
    let stream: NodeJS.WriteStream | undefined;
    Object.defineProperty(process, name, {
      configurable: true,
      enumerable: true,
      get(): NodeJS.WriteStream {
        if (stream) return stream;
        stream = make?.call(process) as NodeJS.WriteStream;
        redirect(stream, name, print);
        return stream;
      },
    });
  }
}
