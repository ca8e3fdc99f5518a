import { join } from 'node:path';
import type { WindowManager } from '../../api/wm.ts';
import { tellDaemon } from '../../protocol/tell-daemon.ts';
import { hubPaths } from '../../system/paths.ts';
import type { Backend } from './backend.ts';
import { facade } from './facade.ts';
import { findBackend } from './find-backend.ts';

/** A run that was killed in its turn holds the next one up for this long. */
const TURN_MS = 5000;

/** The window manager is detected on first use. No connection stays open between calls. */
export function createWindowManager(env: NodeJS.ProcessEnv): WindowManager {
  let found: Backend | undefined;
  const backend = async (): Promise<Backend> => {
    found ??= await findBackend(env);
    return found;
  };
  const wm = facade(backend);
  return {
    ...wm,
    async recentWindows() {
      const [windows, seen = [], kept = []] = await Promise.all([
        wm.windows(),
        tellDaemon(hubPaths(env), 'windows.recent'),
        backend().then((own) => own.focusOrder?.()),
      ]);
      const byId = new Map(windows.map((window) => [window.id, window]));
      const focused = windows.filter((window) => window.focused).map(({ id }) => id);
      const order = new Set([...focused, ...seen, ...kept, ...byId.keys()]);
      return [...order].flatMap((id) => byId.get(id) ?? []);
    },
    async inTurn(action) {
      const { withClaim } = await import('../workspaces/claim.ts');
      return withClaim(join(hubPaths(env).runtime, 'wm-turn'), TURN_MS, action);
    },
  };
}
