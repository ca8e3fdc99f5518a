import { noteSystemScheme } from '../../config/theme/scheme.ts';
import { fullScreenLifter } from '../../desktop/wayland/full-screen.ts';
import { formatProblem } from '../../protocol/command-info.ts';
import type { Front } from '../../protocol/run.ts';
import type { DaemonStatus } from '../../protocol/status.ts';
import type { FromWindow, ToWindow, WindowReport } from '../../protocol/window.ts';
import type { Pool } from '../../run/runner/pool.ts';
import { databaseFile } from '../../run/store/database.ts';
import { watchPaths } from '../../system/files/path-watch.ts';
import type { Paths } from '../../system/paths.ts';
import { type Dispatcher, startingDirectory } from '../dispatcher.ts';
import type { Library, LibraryState } from '../library.ts';
import type { Server } from '../server.ts';
import type { DaemonRunRequest, Peer } from '../service.ts';
import { appearanceOf } from './appearance.ts';
import { changesOnly } from './changes-only.ts';
import { createHotkeys } from './hotkeys.ts';
import { createPickerHost } from './picker-host.ts';
import { offerStage } from './presenter.ts';
import { createStage } from './stage.ts';
import { trayState } from './tray-state.ts';
import { createWindowRuns } from './window-runs.ts';

/** Rows are renewed once the window has painted or the application has started, not meanwhile. */
const REFRESH_AFTER_MS = 80;
/** The runner that serves rows and suggestions ends this long after the window hides. */
const REST_AFTER_MS = 5000;
const TRAY_AFTER_MS = 150;
const BUSY_BYTES = 512 * 1024;

export interface LauncherSetup {
  paths: Paths;
  server: Server;
  library: Library;
  pool: Pool;
  dispatcher: Dispatcher;
  onReady(): void;
  onStop(): void;
}

/** The daemon's side of the window, the tray and the global hotkeys. */
export interface Launcher {
  /** Runs a command for a key or the tray. It comes into the window if it needs to. */
  run(request: DaemonRunRequest): void;
  /** A front that comes into the window when it has something to ask. */
  front(title: string): Front;
  /** False when there is no window. */
  toggle(): boolean;
  state(): Omit<DaemonStatus['window'], 'pid' | 'reason'> & { problems: string[] };
  hotkey(): string;
  quit(): void;
}

export function createLauncher(setup: LauncherSetup): Launcher {
  const { paths, server, library, dispatcher } = setup;
  const timers = new Map<string, NodeJS.Timeout>();
  let window: Peer | undefined;
  let [ready, visible] = [false, false];
  let electron: WindowReport | undefined;
  /** Set while the focused workspace lies in a project with commands of its own. */
  let project: LibraryState | undefined;
  let rowsAsked: Promise<void> | undefined;
  let look = appearanceOf(library.state().config, paths);

  const send = (message: ToWindow): void => window?.send('window', message);
  const liftFullScreen = fullScreenLifter(process.env);
  const updates = changesOnly(send);
  const sendIfUp = (message: ToWindow): boolean => {
    send(message);
    return window !== undefined;
  };
  const keys = createHotkeys(library, sendIfUp, (invocation) =>
    runs.start({ ...invocation, front: 'key' }, 'prompt'),
  );
  const later = (name: string, ms: number, action: () => unknown): void => {
    clearTimeout(timers.get(name));
    const act = (): unknown => timers.delete(name) && action();
    timers.set(name, setTimeout(act, ms).unref());
  };
  const cwd = (): Promise<string> => startingDirectory(paths, library.state().config);
  const state = (): LibraryState => {
    const current = project ?? library.state();
    return { ...current, problems: [...current.problems, ...keys.problems(), ...look.problems] };
  };
  const sendLook = (): void => updates.send({ type: 'appearance', appearance: look.appearance });
  const host = createPickerHost({ paths, pool: setup.pool, front: 'launcher', cwd, state, send });
  const stage = createStage({
    send,
    isUp: () => window !== undefined,
    isBusy: () => (window?.backlog() ?? 0) > BUSY_BYTES,
  });

  const sendTray = (): void => {
    timers.delete('tray');
    if (window) updates.send({ type: 'tray', tray: trayState(paths, library.state().registry) });
  };
  const runs = createWindowRuns({ paths, library, dispatcher, stage, host });
  /** Settles once the commands have been asked for their rows, which is once for each opening. */
  const askForRows = (): Promise<void> => {
    rowsAsked ??= cwd().then(async (dir) => {
      library.checkUnwatched();
      // A mistake in the project's config is reported when a command is run there.
      const here = await library.at(dir).catch(library.state);
      project = here === library.state() ? undefined : here;
      host.publish();
      void host.opened().then(() => visible || timers.has('rest') || host.stop());
    });
    return rowsAsked;
  };
  const noteVisible = (now: boolean): void => {
    visible = now;
    liftFullScreen(visible);
    if (visible) {
      rowsAsked = undefined;
      later('rows', REFRESH_AFTER_MS, askForRows);
    } else later('usage', REFRESH_AFTER_MS, host.publish);
    later('rest', REST_AFTER_MS, () => visible || host.stop());
  };

  const greet = (peer: Peer): void => {
    stage.clear();
    if (window !== peer) {
      peer.onClose(() => {
        if (window !== peer) return;
        [window, ready, visible] = [undefined, false, false];
        liftFullScreen(false);
        stage.clear();
        keys.forget();
        host.stop();
      });
    }
    window = peer;
    updates.forget();
    sendLook();
    keys.publish(true);
    host.publish(true);
    sendTray();
    rowsAsked = undefined;
    void askForRows();
  };

  const receive = (message: FromWindow, peer: Peer): void => {
    if (message.type === 'hello') greet(peer);
    else if (message.type === 'stop') setup.onStop();
    else if (message.type === 'hotkeys') keys.noteRefused(message.failures);
    else if (message.type === 'scheme') noteSystemScheme(paths, message.scheme);
    else if (message.type === 'run-input') stage.input(message.token, message.input);
    else if (message.type === 'detach') stage.detach(message.token);
    else if (message.type === 'ready') {
      [ready, electron] = [true, message.report];
      setup.onReady();
    } else if (message.type === 'visible') noteVisible(message.visible);
    else if (message.type === 'invoke') {
      const { invocation, front } = message;
      runs.start({ ...invocation, front }, front === 'tray' ? 'output' : 'prompt');
    } else if (message.type === 'run') void runs.choose(message, askForRows);
    else host.handle(message);
  };

  server.handle('window', receive);
  server.handle('keys.bind', () => library.reload().then(keys.settled));
  server.handle('reload', library.reload);
  offerStage(server, stage);

  const runsChanged = (): void => {
    if (window && !timers.has('tray')) later('tray', TRAY_AFTER_MS, sendTray);
  };
  // Any process may record a run, and each one that does writes to the database's log.
  watchPaths(runsChanged).update({ folders: [], files: [`${databaseFile(paths)}-wal`] });
  keys.publish();
  library.onReload(() => {
    project = undefined;
    look = appearanceOf(library.state().config, paths, look.appearance);
    sendLook();
    keys.publish();
    if (window) host.reloaded();
    sendTray();
  });
  return {
    run: (request) => runs.start(request, 'prompt'),
    front: (title) => stage.front(title, 'prompt'),
    toggle: () => sendIfUp({ type: 'toggle' }),
    state: () => ({
      ready,
      visible,
      refusedKeys: [...keys.refused(), ...keys.advice()],
      portalRefusals: keys.portalRefusals(),
      electron,
      problems: [...[...look.problems, ...keys.problems()].map(formatProblem), ...keys.refused()],
    }),
    hotkey: keys.launcherKey,
    quit() {
      host.stop();
      send({ type: 'quit' });
    },
  };
}
