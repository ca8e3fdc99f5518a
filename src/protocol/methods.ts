/**
 * All that is said on the daemon's socket. The daemon checks each call against this table. Clients
 * import only its types, which keeps zod out of Electron.
 */
import { z } from 'zod';
import { type RunInput, runEvent } from './run.ts';
import type { DaemonStatus } from './status.ts';
import { fromWindow, type HotkeyFailure, type ToWindow } from './window.ts';

export const MAX_CONCEALED = 100_000;

const nothing = z.object({}).optional();
const vaultKey = z.object({ recipe: z.base64().max(256), bytes: z.base64().max(256) });
const digests = z.array(z.string().max(64)).max(MAX_CONCEALED);

/** A result is only a type, as it is the daemon's own word. */
const gives = <Result>(): z.ZodType<Result> => z.custom<Result>();

/** `status` and `renew` must stay as they are: they are how one release replaces another. */
export const METHODS = {
  status: { params: nothing, result: gives<DaemonStatus>() },
  /** The status, once the window is ready or has failed. */
  settled: { params: nothing, result: gives<DaemonStatus>() },
  /** Whether the daemon is out of date, and so is having itself replaced. */
  renew: { params: nothing, result: gives<boolean>() },
  /** False when there is no window. */
  toggle: { params: nothing, result: gives<boolean>() },
  /** Reads the config again, without waiting for the news that it was saved. */
  reload: { params: nothing, result: gives<void>() },
  /** Reads the config again and binds its keys. Gives those that failed. */
  'keys.bind': { params: nothing, result: gives<HotkeyFailure[]>() },
  /** False when the run is not one of the daemon's. */
  cancel: { params: z.object({ id: z.number() }), result: gives<boolean>() },
  window: { params: fromWindow, result: gives<void>() },
  /** Borrows the window for a run in the caller's process, which then sends `run-event`s. */
  present: { params: z.object({ title: z.string() }), result: gives<void>() },
  'run-event': { params: runEvent, result: gives<void>() },
  /** The exit code of the menu that the daemon began for a rofi link, if it began one. */
  'menu.collect': { params: z.object({ note: z.string() }), result: gives<number | undefined>() },
  'vault.hold': { params: vaultKey, result: gives<void>() },
  'vault.key': { params: nothing, result: gives<z.infer<typeof vaultKey> | undefined>() },
  'vault.lock': { params: nothing, result: gives<void>() },
  'clipboard.status': {
    params: nothing,
    result: gives<{ recording: boolean; problem?: string | undefined }>(),
  },
  'clipboard.conceal': { params: z.object({ digests }), result: gives<void>() },
  /** The ids of the windows that have had the focus, the latest first. */
  'windows.recent': { params: nothing, result: gives<string[]>() },
  'triggers.refresh': { params: z.object({ resumed: z.array(z.string()) }), result: gives<void>() },
};

/** What the daemon sends unasked. */
export interface Events {
  window: ToWindow;
  /** To the caller of `present`. */
  'run-input': RunInput;
  /** To the caller of `menu.collect`: what to print, in base64. */
  'menu-output': string;
}

export type Method = keyof typeof METHODS;
export type Params<Name extends Method> = z.infer<(typeof METHODS)[Name]['params']>;
export type Result<Name extends Method> = z.infer<(typeof METHODS)[Name]['result']>;
/** A method's parameters as an argument list, which may be empty where it takes none. */
export type Arguments<Name extends Method> =
  undefined extends Params<Name> ? [] : [params: Params<Name>];
