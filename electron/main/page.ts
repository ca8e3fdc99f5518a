import { app, type BrowserWindow, ipcMain } from 'electron';
import { CHANNEL, type FromPage, ORIGIN, type ToPage } from '../bridge.ts';
import { abandon, type PageRuns, track } from './page-runs.ts';

const PAGE_URL = `${ORIGIN}/index.html`;

/** The daemon checks the rest of each message. Stopping hub and binding keys are not here. */
const ALLOWED: Record<FromPage['type'], true> = {
  loaded: true,
  show: true,
  hide: true,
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

/** Loads the page, and loads it again if it dies. Gives the function that sends to it. */
export function connectPage(
  { webContents }: BrowserWindow,
  runs: PageRuns,
  onMessage: (message: FromPage) => void,
): (message: ToPage) => void {
  /** The latest catalog and usage, which a new page starts from. */
  const standing = new Map<string, string>();
  /** Set while no page is listening. */
  let backlog: string[] | undefined = [];

  ipcMain.on(CHANNEL, (event, json: unknown) => {
    const isPage = event.sender === webContents && event.senderFrame?.url === PAGE_URL;
    const message = isPage ? parse(json) : undefined;
    if (!message) return;
    if (message.type === 'loaded') {
      for (const held of [...standing.values(), ...(backlog ?? [])])
        webContents.send(CHANNEL, held);
      backlog = undefined;
    }
    track(runs, message);
    onMessage(message);
  });

  webContents.on('unresponsive', () => webContents.forcefullyCrashRenderer());
  webContents.on('render-process-gone', (_event, { reason }) => {
    console.error(`the launcher's page ended (${reason})`);
    // A page that cannot even load is left to the daemon, which restarts Electron at a slower pace.
    if (backlog) return app.exit(1);
    backlog = [];
    onMessage({ type: 'hide' });
    for (const request of abandon(runs)) onMessage(request);
    runs.clear();
    setImmediate(() => void webContents.loadURL(PAGE_URL));
  });
  void webContents.loadURL(PAGE_URL);

  return (message) => {
    const json = JSON.stringify(message);
    const stands = message.type === 'catalog' || message.type === 'usage';
    track(runs, message);
    if (stands) standing.set(message.type, json);
    if (!backlog) webContents.send(CHANNEL, json);
    else if (!stands) backlog.push(json);
  };
}
