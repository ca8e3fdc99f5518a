import type { OpenWorkspace, Window } from '../../api/wm.ts';
import { HubError } from '../../system/errors.ts';
import type { Backend } from './backend.ts';
import { askI3, childrenOf, type I3Peer, type Node, subscribeToI3 } from './i3-ipc.ts';
import { quoteForI3, quoteForSway } from './i3-quote.ts';

const SCRATCHPAD = '__i3_scratch';

/** The windows below a node. Bars are outside every workspace, and so are left out. */
function leaves(node: Node, above?: string): { node: Node; workspace: string }[] {
  const workspace = node.type === 'workspace' ? (node.name ?? '') : above;
  if (node.window || node.app_id !== undefined) return workspace ? [{ node, workspace }] : [];
  return childrenOf(node).flatMap((child) => leaves(child, workspace));
}

/** Each container has an order of its own, so a workspace's windows stay together. */
function byFocus(node: Node): string[] {
  const children = childrenOf(node);
  const ordered = (node.focus ?? []).flatMap((id) => children.filter((child) => child.id === id));
  return [String(node.id), ...ordered.flatMap(byFocus)];
}

/** i3 and sway, which share a protocol. */
export function i3Backend(peer: I3Peer, env: NodeJS.ProcessEnv): Backend {
  const quote = peer.name === 'sway' ? quoteForSway : quoteForI3;
  const tree = async (): Promise<ReturnType<typeof leaves>> => leaves(await askI3(peer, 'tree'));

  async function run(command: string, window?: Window): Promise<void> {
    const line = window ? `[con_id=${window.id}] ${command}` : command;
    const results = await askI3<{ success: boolean; error?: string }[]>(peer, 'command', line);
    const failure = results.find((result) => !result.success);
    if (!failure) return;
    throw new HubError('failed', `${peer.name} refused '${line}': ${failure.error ?? 'no reason'}`);
  }

  return {
    name: peer.name,
    windows: async () =>
      (await tree()).map(({ node, workspace }) => ({
        id: String(node.id),
        title: node.name ?? '',
        class: node.app_id ?? node.window_properties?.class ?? '',
        instance: node.window_properties?.instance,
        workspace: workspace === SCRATCHPAD ? undefined : workspace,
        focused: node.focused,
      })),
    focusOrder: async () => byFocus(await askI3(peer, 'tree')),
    async workspaces() {
      const workspaces = await askI3<OpenWorkspace[]>(peer, 'workspaces');
      return workspaces.map(({ name, focused }) => ({ name, focused }));
    },
    // `focus` also shows a scratchpad window and, unlike `scratchpad show`, never hides one.
    focus: (window) => run('focus', window),
    move: (window, workspace) =>
      run(`move --no-auto-back-and-forth container to workspace ${quote(workspace)}`, window),
    hide: (window) => run('move scratchpad', window),
    close: (window) => run('kill', window),
    focusWorkspace: (name) => run(`workspace --no-auto-back-and-forth ${quote(name)}`),
    focusDirection: (direction) => run(`focus ${direction}`),
    async pid(window) {
      const node = (await tree()).find(({ node }) => String(node.id) === window.id)?.node;
      const { pid, window: xid } = node ?? {};
      if (pid || !xid || !env.DISPLAY) return pid;
      return (await import('./ewmh.ts')).ewmhBackend(env).pid({ ...window, id: String(xid) });
    },
    subscribe: (subscriber, signal) => subscribeToI3(peer, subscriber, signal),
  };
}
