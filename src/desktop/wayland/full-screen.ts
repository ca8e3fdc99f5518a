/** sway keeps a new window behind a full-screen one, where it gets neither a look nor a key. */
import { messageOf } from '../../system/errors.ts';
import { warn } from '../../system/warn.ts';
import { askI3, childrenOf, type I3Peer, type Node } from '../wm/i3-ipc.ts';
import { compositorOf } from './compositor.ts';

const ALL_OUTPUTS = 2;

function pathToFocus(node: Node): Node[] {
  if (node.focused) return [node];
  const below = childrenOf(node).flatMap(pathToFocus);
  return below.length > 0 ? [node, ...below] : [];
}

/** Gives what to call as the launcher comes and goes. Full screen is lifted while it is there. */
export function fullScreenLifter(env: NodeJS.ProcessEnv): (isShown: boolean) => void {
  if (compositorOf(env) !== 'sway') return () => undefined;
  const sway: I3Peer = { name: 'sway', socket: env.SWAYSOCK ?? '' };
  let lifted: Node | undefined;
  let queue = Promise.resolve();

  async function lift(): Promise<void> {
    // A workspace always calls itself full screen.
    const found = pathToFocus(await askI3(sway, 'tree')).find(
      ({ type, fullscreen_mode }) => type !== 'workspace' && fullscreen_mode,
    );
    if (!found) return;
    lifted = found;
    // If the launcher has yet to appear, it takes the focus by itself when it does.
    await askI3(sway, 'command', `[con_id=${found.id}] fullscreen disable; [app_id="^hub$"] focus`);
  }

  async function restore(): Promise<void> {
    if (!lifted) return;
    const { id, fullscreen_mode } = lifted;
    lifted = undefined;
    const reach = fullscreen_mode === ALL_OUTPUTS ? ' global' : '';
    await askI3(sway, 'command', `[con_id=${id}] fullscreen enable${reach}`);
  }

  return (isShown) => {
    queue = queue.then(isShown ? lift : restore).catch((error: unknown) => warn(messageOf(error)));
  };
}
