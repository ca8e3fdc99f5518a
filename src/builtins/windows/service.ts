import type { Service } from '../../daemon/service.ts';
import { createWindowManager } from '../../desktop/wm/detect.ts';
import { watchWindowManager } from '../../desktop/wm/events.ts';

/** Notes the order in which windows get the focus. Few window managers keep it across workspaces. */
export const recentWindows: Service = (daemon) => {
  let recent: string[] = [];
  daemon.handle('windows.recent', () => recent);

  // No event tells of the window that has the focus already.
  createWindowManager(process.env)
    .windows()
    .then(
      (windows) => recent.push(...windows.filter(({ focused }) => focused).map(({ id }) => id)),
      // Without a window manager there is nothing to note.
      () => undefined,
    );

  return watchWindowManager(process.env, (event) => {
    if (event.type !== 'window-focus' && event.type !== 'window-close') return;
    const others = recent.filter((id) => id !== event.window.id);
    recent = event.type === 'window-focus' ? [event.window.id, ...others] : others;
  });
};
