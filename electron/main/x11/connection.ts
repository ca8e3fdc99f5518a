import type { EventEmitter } from 'node:events';
import type { Rectangle } from 'electron';

type Requests = Record<string, (...args: unknown[]) => void>;

interface Display {
  client: EventEmitter & Requests & { AllocID(): number };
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

/** The reply to `GetGeometry`. */
export interface Geometry {
  width: number;
  height: number;
  depth: number;
}

export interface XConnection {
  readonly root: number;
  readonly keycodes: { first: number; count: number };
  /** Sends a core request by name. Gives its reply, or `undefined` if the server refuses it. */
  ask<Reply>(request: string, ...args: unknown[]): Promise<Reply | undefined>;
  /** Sends a request that has no reply. Gives whether the server accepted it. */
  tell(request: string, ...args: unknown[]): Promise<boolean>;
  /** For a pixmap or another resource. */
  newId(): number;
  monitors(): Promise<Rectangle[]>;
  onEvent(listener: (event: XEvent) => void): void;
}

function send<Reply>(
  target: Requests | undefined,
  request: string,
  ...args: unknown[]
): Promise<{ reply: Reply } | undefined> {
  return new Promise((resolve) => {
    if (!target) return resolve(undefined);
    target[request]?.(...args, (error: unknown, reply: Reply): boolean => {
      resolve(error ? undefined : { reply });
      // Tells the library that the error is handled.
      return true;
    });
  });
}

async function connectionTo(display: Display): Promise<XConnection> {
  const { client } = display;
  const xinerama = (await send<Requests>(client, 'require', 'xinerama'))?.reply;
  return {
    root: display.screen[0]?.root ?? 0,
    keycodes: { first: display.min_keycode, count: display.max_keycode - display.min_keycode + 1 },
    ask: async <Reply>(request: string, ...args: unknown[]) =>
      (await send<Reply>(client, request, ...args))?.reply,
    tell: async (request, ...args) => (await send(client, request, ...args)) !== undefined,
    newId: () => client.AllocID(),
    monitors: async () => (await send<Rectangle[]>(xinerama, 'QueryScreens'))?.reply ?? [],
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
