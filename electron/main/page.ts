import { app, type BrowserWindow, ipcMain } from 'electron';
import { CHANNEL, type FromPage, ORIGIN, type ToPage } from '../bridge.ts';

const PAGE_URL = `${ORIGIN}/index.html`;

/** The daemon checks the rest of each message. Stopping hub and binding keys are not here. */
const ALLOWED: Record<FromPage['type'], true> = {
  loaded: true,
  show: true,
  hide: true,
  stay: true,
  waiting: true,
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
}

/** Loads the page, and loads it again if it dies. */
export function connectPage(
  { webContents }: BrowserWindow,
  onMessage: (message: FromPage) => void,
): Page {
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
    if (message) onMessage(message);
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
    send(message) {
      if (!markLoaded) webContents.send(CHANNEL, JSON.stringify(message));
    },
  };
}
