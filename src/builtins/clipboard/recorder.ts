import { isUtf8 } from 'node:buffer';
import { execFile } from 'node:child_process';
import type { ConfigValues } from '../../config/schema.ts';
import { SECRET_TYPES } from '../../desktop/clipboard.ts';
import { prefersWaylandClipboard } from '../../desktop/wayland/compositor.ts';
import { HubError, messageOf } from '../../system/errors.ts';
import type { Paths } from '../../system/paths.ts';
import { which } from '../../system/which.ts';
import { type ChangeListener, watchWayland, watchX11 } from './changes.ts';
import { addClip, isPaused, MAX_CLIP_BYTES } from './clips.ts';
import { asPicture, type NewPicture, PICTURE_TYPES } from './pictures.ts';

type Argv = [string, ...string[]];

interface Display {
  /** The package that has the program. */
  install: string;
  listTypes: Argv;
  readText: Argv;
  readType(type: string): Argv;
  watch(env: NodeJS.ProcessEnv, listener: ChangeListener): Promise<() => void>;
}

const X11: Display = {
  install: 'xclip',
  listTypes: ['xclip', '-selection', 'clipboard', '-o', '-t', 'TARGETS'],
  readText: ['xclip', '-selection', 'clipboard', '-o'],
  readType: (type) => ['xclip', '-selection', 'clipboard', '-o', '-t', type],
  watch: watchX11,
};

const WAYLAND: Display = {
  install: 'wl-clipboard',
  listTypes: ['wl-paste', '--list-types'],
  readText: ['wl-paste', '--no-newline', '--type', 'text'],
  readType: (type) => ['wl-paste', '--no-newline', '--type', type],
  watch: watchWayland,
};

const TEXT_TYPE = /^(UTF8_STRING|STRING|text\/plain(;.*)?)$/;
/** The program that copied has to answer, and it may be frozen. */
const ANSWER_MS = 5000;

function displayOf(env: NodeJS.ProcessEnv): Display {
  if (process.platform === 'darwin') {
    throw new HubError('unavailable', 'macOS tells no program when the clipboard changes');
  }
  if (!env.WAYLAND_DISPLAY && !env.DISPLAY) {
    throw new HubError('unavailable', 'the daemon has no display');
  }
  const display = prefersWaylandClipboard(env) ? WAYLAND : X11;
  if (which(display.readText[0], env)) return display;
  throw new HubError('unavailable', `${display.install} is not installed`);
}

/** Empty where the clipboard is, and where it holds more than `maxBuffer` bytes. */
function output(
  [program, ...args]: Argv,
  env: NodeJS.ProcessEnv,
  maxBuffer = MAX_CLIP_BYTES,
): Promise<Buffer> {
  const options = { env, timeout: ANSWER_MS, maxBuffer, encoding: 'buffer' } as const;
  return new Promise((resolve) => {
    execFile(program, args, options, (error, stdout) => resolve(error ? Buffer.alloc(0) : stdout));
  });
}

/** What is on the clipboard, unless it is marked as a password. */
async function readOrdinary(
  display: Display,
  env: NodeJS.ProcessEnv,
  maxPictureBytes: number,
): Promise<string | NewPicture | undefined> {
  const ordinaryTypes = async (): Promise<string[]> => {
    const types = String(await output(display.listTypes, env))
      .split('\n')
      .filter(Boolean);
    return types.some((type) => SECRET_TYPES.includes(type)) ? [] : types;
  };
  const read = async (types: string[]): Promise<string | NewPicture | undefined> => {
    // Text comes first, as a spreadsheet also offers a picture of the cells that were copied.
    if (types.some((type) => TEXT_TYPE.test(type))) {
      const text = await output(display.readText, env);
      return isUtf8(text) ? text.toString() : undefined;
    }
    const type = PICTURE_TYPES.find((known) => types.includes(known));
    if (!type || maxPictureBytes === 0) return undefined;
    return asPicture(await output(display.readType(type), env, maxPictureBytes));
  };
  const copied = await read(await ordinaryTypes());
  // A password may have been copied between the two questions.
  return copied && (await ordinaryTypes()).length > 0 ? copied : undefined;
}

export interface RecorderOptions {
  paths: Paths;
  env: NodeJS.ProcessEnv;
  settings(): ConfigValues['clipboard'];
  isSecret(text: string): boolean;
  /** One copy could not be saved. */
  onError(message: string): void;
  /** Recording has ended by itself. */
  onEnd(reason: string): void;
}

/** Saves what is copied from now on. Resolves with what stops it. */
export async function startRecorder(options: RecorderOptions): Promise<() => void> {
  const { paths, env } = options;
  const display = displayOf(env);
  let stopped = false;
  let changes = 0;
  let reading = false;

  /** One read at a time. One that a later copy overtakes may be of either, so it is redone. */
  const record = async (): Promise<void> => {
    for (let seen = 0; seen !== changes && !stopped && !isPaused(paths); ) {
      seen = changes;
      const copied = await readOrdinary(display, env, options.settings().max_picture_bytes);
      if (!copied || seen !== changes || stopped) continue;
      const isWanted = typeof copied !== 'string' || (copied.trim() && !options.isSecret(copied));
      if (isWanted) addClip(paths, copied, options.settings());
    }
  };

  const stopWatching = await display.watch(env, {
    onEnd: (reason) => stopped || options.onEnd(reason),
    onChange() {
      changes++;
      if (reading) return;
      reading = true;
      record()
        .catch((error: unknown) => options.onError(messageOf(error)))
        .finally(() => {
          reading = false;
        });
    },
  });
  return () => {
    stopped = true;
    stopWatching();
  };
}
