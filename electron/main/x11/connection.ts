import type { EventEmitter } from 'node:events';

type Callback = (error: unknown, reply: unknown) => boolean;
type Client = EventEmitter & Record<string, (...args: unknown[]) => void>;

interface Display {
  client: Client;
  screen: { root: number }[];
  min_keycode: number;
  max_keycode: number;
}

/** The x11 package has no types; this is the part of it that is used. */
interface Library {
  createClient(options: object, done: (error: unknown, display: Display) => void): EventEmitter;
}

export type XEvent =
  { name: 'KeyPress' | 'KeyRelease'; keycode: number; time: number } | { name: 'MappingNotify' };

export interface XConnection {
  readonly root: number;
  readonly keycodes: { first: number; count: number };
  /** Sends a core request by name. Gives its reply, or `undefined` if the server refuses it. */
  ask<Reply>(request: string, ...args: unknown[]): Promise<Reply | undefined>;
  /** Sends a request that has no reply. Gives whether the server accepted it. */
  tell(request: string, ...args: unknown[]): Promise<boolean>;
  onEvent(listener: (event: XEvent) => void): void;
}

function connectionTo(display: Display): XConnection {
  const { client } = display;
  const send = (request: string, args: unknown[]): Promise<{ reply: unknown } | undefined> =>
    new Promise((resolve) => {
      const settle: Callback = (error, reply) => {
        resolve(error ? undefined : { reply });
        // Tells the library that the error is handled.
        return true;
      };
      client[request]?.(...args, settle);
    });

  return {
    root: display.screen[0]?.root ?? 0,
    keycodes: { first: display.min_keycode, count: display.max_keycode - display.min_keycode + 1 },
    ask: async <Reply>(request: string, ...args: unknown[]) =>
      (await send(request, args))?.reply as Reply | undefined,
    tell: async (request, ...args) => (await send(request, args)) !== undefined,
    onEvent: (listener) => void client.on('event', listener),
  };
}

/** A connection of hub's own, for what Electron has no call for. Nothing if it cannot be made. */
export function connectX11(): Promise<XConnection | undefined> {
  const { createClient } = require('x11') as Library;
  return new Promise((resolve) => {
    const failed = (error: unknown): void => {
      console.error('X11:', error);
      resolve(undefined);
    };
    createClient({ shm: false, disableBigRequests: true }, (error, display) =>
      error ? failed(error) : resolve(connectionTo(display)),
    ).on('error', failed);
  });
}
