import { EventEmitter, once } from 'node:events';
import { app, type BrowserWindow, ipcMain } from 'electron';
import { CHANNEL, type FromPage, ORIGIN, type Stream, type ToPage } from '../bridge.ts';

const PAGE_URL = `${ORIGIN}/index.html`;

/** A page that hangs must not hold up the keyboard. */
const CATCH_UP_MS = 1500;

/** The daemon checks the rest of each message. Stopping hub and binding keys are not here. */
const ALLOWED: Record<FromPage['type'], true> = {
  loaded: true,
  show: true,
  hide: true,
  stay: true,
  'make-way': true,
  'caught-up': true,
  run: true,
  'run-input': true,
  detach: true,
  suggest: true,
  help: true,
  'entry-action': true,
  copy: true,
  'open-link': true,
};

function parse(json: unknown): FromPage | undefined {
  try {
    const message = JSON.parse(String(json)) as FromPage;
    return Object.hasOwn(ALLOWED, message.type) ? message : undefined;
  } catch {
    return undefined;
  }
}

export interface Page {
  /** A message for a page that is still loading is dropped; the daemon greets each new page. */
  send(message: ToPage): void;
  /** Settles once a page is listening. */
  loaded(): Promise<void>;
  /** Settles once the page has reached the mark that was last put in a stream. */
  caughtUp(stream: Stream): Promise<unknown>;
}

/** Loads the page, and loads it again if it dies. */
export function connectPage(
  { webContents }: BrowserWindow,
  onMessage: (message: Exclude<FromPage, { type: 'caught-up' }>) => void,
): Page {
  const marks = new EventEmitter();
  let loaded: Promise<void>;
  /** Set while the page loads. */
  let markLoaded: (() => void) | undefined;

  function load(): void {
    loaded = new Promise((resolve) => {
      markLoaded = resolve;
    });
    // Electron can crash if a page is loaded from within the event that reports the last one gone.
    setImmediate(() => void webContents.loadURL(PAGE_URL));
  }

  ipcMain.on(CHANNEL, (event, json: unknown) => {
    const isPage = event.sender === webContents && event.senderFrame?.url === PAGE_URL;
    const message = isPage ? parse(json) : undefined;
    if (message?.type === 'loaded') {
      markLoaded?.();
      markLoaded = undefined;
    }
    if (message?.type === 'caught-up') marks.emit(message.with === 'keys' ? 'keys' : 'messages');
    else if (message) onMessage(message);
  });

  webContents.on('unresponsive', () => webContents.forcefullyCrashRenderer());
  webContents.on('render-process-gone', (_event, { reason }) => {
    console.error(`the launcher's page ended (${reason})`);
    // A page that cannot even load is left to the daemon, which counts restarts and gives up.
    if (markLoaded) return app.exit(1);
    load();
    onMessage({ type: 'hide' });
  });

  load();
  return {
    loaded: () => loaded,
    caughtUp: (stream) =>
      once(marks, stream, { signal: AbortSignal.timeout(CATCH_UP_MS) }).catch(() => undefined),
    send(message) {
      if (!markLoaded) webContents.send(CHANNEL, JSON.stringify(message));
    },
  };
}
