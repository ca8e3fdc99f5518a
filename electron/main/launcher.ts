import { app, nativeTheme } from 'electron';
import type { DaemonClient } from '../../src/protocol/client.ts';
import type { FromWindow, ToWindow } from '../../src/protocol/window.ts';
import type { XConnection } from '../../src/system/x11/connection.ts';
import type { FromPage } from '../bridge.ts';
import { createWindowLook, systemScheme } from './appearance.ts';
import { portableFocus } from './focus.ts';
import { createHotkeys } from './hotkeys.ts';
import { createLauncherWindow } from './launcher-window.ts';
import { connectPage } from './page.ts';
import { reportOn } from './report.ts';
import { createTray } from './tray.ts';
import { createVisibility } from './visibility.ts';
import { x11Focus } from './x11/focus.ts';
import { watchMenus } from './x11/open-menu.ts';

/** An application may take this long to open its window. */
const SLOW_START_MS = 30_000;

/** Joins the window, the tray and the global keys to the daemon. */
export async function startLauncher(
  daemon: DaemonClient,
  x: XConnection | undefined,
): Promise<void> {
  const toDaemon = (message: FromWindow): void => daemon.send('window', message);
  const awaited = new Set<ToWindow['type']>(['catalog', 'tray', 'hotkeys']);
  let stays = false;
  let lastRunAt = -Infinity;

  const window = createLauncherWindow({ onX11: x !== undefined });
  const focus = x ? x11Focus(x, window) : portableFocus(window);
  const page = connectPage(window, fromPage);
  const look = createWindowLook(window, focus);
  let markDressed: () => void;
  /** The window is never shown before it has the user's look. */
  const dressed = new Promise<void>((resolve) => {
    markDressed = resolve;
  });
  const visibility = createVisibility(window, focus, {
    ready: () => dressed.then(page.loaded),
    place: look.place,
    outlastsBlur: () => stays,
    expectsWindow: () => performance.now() - lastRunAt < SLOW_START_MS,
    onChange(visible, asker) {
      page.send({ type: 'visible', visible, byUser: asker === 'user' });
      toDaemon({ type: 'visible', visible });
      return visible ? pageHasHeard() : undefined;
    },
    async onHotkey() {
      if (await focus.markKeys()) await page.caughtUp('keys');
      page.send({ type: 'hotkey' });
      await pageHasHeard();
    },
  });
  const setHotkeys = createHotkeys(x, {
    toggle: visibility.toggle,
    invoke: (invocation) => toDaemon({ type: 'invoke', front: 'key', invocation }),
  });
  const setTray = createTray(
    {
      invoke: (invocation) => toDaemon({ type: 'invoke', front: 'tray', invocation }),
      open: () => void visibility.show('user'),
      quit: () => toDaemon({ type: 'stop' }),
    },
    x && watchMenus(x),
  );

  const reportScheme = (): void => toDaemon({ type: 'scheme', scheme: systemScheme() });
  nativeTheme.on('updated', reportScheme);

  function pageHasHeard(): Promise<unknown> {
    page.send({ type: 'mark' });
    return page.caughtUp('messages');
  }

  async function fromPage(message: Exclude<FromPage, { type: 'caught-up' }>): Promise<void> {
    switch (message.type) {
      case 'loaded':
        reportScheme();
        return toDaemon({ type: 'hello' });
      case 'stay':
        stays = message.stay;
        return;
      case 'make-way':
        return visibility.makeWay();
      case 'show':
        return visibility.show('page');
      case 'hide':
        return visibility.hide('page');
      default:
        if (message.type === 'run') lastRunAt = performance.now();
        // `dismissed` must not overtake the hide before it, and requests must keep their order.
        await visibility.settled();
        return toDaemon(message);
    }
  }

  async function fromDaemon(message: ToWindow): Promise<void> {
    switch (message.type) {
      case 'toggle':
        return visibility.toggle();
      case 'show':
        return visibility.show('user');
      case 'quit':
        return app.exit();
      case 'appearance':
        page.send(message);
        await look.apply(message.appearance);
        await pageHasHeard();
        return markDressed();
      case 'pasting':
        page.send(message);
        await visibility.standAside(message.standsAside);
        return message.atOnce ? visibility.makeWay() : undefined;
      case 'tray':
        return setTray(message.tray);
      case 'hotkeys':
        return toDaemon({ type: 'hotkeys', failures: await setHotkeys(message.hotkeys) });
      default:
        return page.send(message);
    }
  }

  daemon.on('window', async (message) => {
    await fromDaemon(message);
    if (awaited.delete(message.type) && awaited.size === 0) {
      toDaemon({ type: 'ready', report: await reportOn(window, x) });
    }
  });
}
