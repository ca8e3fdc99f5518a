import type { Registry } from '../../catalog/registry.ts';
import type { TrayState } from '../../protocol/window.ts';
import { type Database, tryStore } from '../../run/store/database.ts';
import { savedMenus } from '../../run/store/extension-marks.ts';
import { listRuns } from '../../run/store/history.ts';
import type { Paths } from '../../system/paths.ts';

const RECENT_RUNS = 8;

function recentRuns(db: Database): ReturnType<typeof listRuns> {
  return [
    ...listRuns(db, { status: 'running', limit: RECENT_RUNS }),
    // A busy schedule would otherwise push everything else out.
    ...listRuns(db, { limit: 200 })
      .filter(
        ({ status, front }) => status !== 'running' && (front !== 'trigger' || status !== 'ok'),
      )
      .slice(0, RECENT_RUNS),
  ];
}

export function trayState(paths: Paths, registry: Registry): TrayState {
  const inTray = registry.commands().filter((info) => info.tray && !registry.unavailable(info));
  const menus = inTray.some(({ source }) => source === 'pack') ? savedMenus(paths) : undefined;
  const commands = inTray.filter(({ name }) => !menus?.has(name));
  // News of a run is a write to the log, which comes before its commit, and nothing follows it.
  // Reading with the write lock waits for that commit, and gives both lists from one moment.
  const rows = tryStore(paths, (db) => db.transaction(recentRuns).immediate(db));
  return {
    menus: menus && inTray.flatMap(({ name }) => menus.get(name) ?? []),
    commands: commands.map(({ name, title, group }) => ({ name, title, group })),
    runs: (rows ?? []).map(({ id, command, status }) => ({
      title: registry.find(command)?.title ?? command,
      status,
      invocation: { command: 'history show', input: { id, follow: true } },
    })),
  };
}
