import { z } from 'zod';
import { compositorOf } from '../../desktop/wayland/compositor.ts';
import { shortcutIn } from '../../desktop/wayland/find-shortcut.ts';
import { tellDaemon } from '../../protocol/tell-daemon.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { completionScript, SHELLS } from '../completions/scripts.ts';
import { existingLinks, makeLinks, removeLinks } from '../rofi/links/links.ts';
import { disableAutostart, enableAutostart } from './autostart.ts';
import { addLauncherKey, removeLauncherKey } from './launcher-key.ts';
import type { Change } from './setup-files.ts';
import * as files from './setup-files.ts';

const LINKS_OFFER = 'To run your rofi, dmenu, wofi and fuzzel scripts in hub: hub setup --links\n';

async function remove(onlyLinks: boolean): Promise<Change[]> {
  const removed = (file: string): Change => ({ action: 'removed', file });
  const links = removeLinks().map(removed);
  if (onlyLinks) return links;
  const key = await removeLauncherKey();
  const paths = [...files.removeSetupFiles(), ...(await disableAutostart(process.env))];
  return [...paths.map(removed), ...key, ...links];
}

export default defineBuiltin({
  name: 'setup',
  summary: 'Add the desktop entry, its icon, shell completions and autostart',
  hidden: true,
  flags: {
    undo: z.boolean().describe('Remove what setup wrote'),
    autostart: z.boolean().default(true).describe('Start hub at login'),
    links: z
      .boolean()
      .optional()
      .describe('Only make the links named rofi, dmenu, wofi and fuzzel; --no-links removes them'),
  },
  async run({ undo, autostart, links }, ctx): Promise<Change[]> {
    if (undo || links === false) {
      const removed = await remove(links !== undefined);
      if (removed.length === 0) ctx.log('There was nothing to remove.');
      return removed;
    }
    if (links) return makeLinks();
    // A question here would hold up the scripts that set a machine up.
    if (!ctx.hub.request.json && existingLinks().length === 0) ctx.hub.print('stderr', LINKS_OFFER);
    const changes: Change[] = [];
    if (process.platform !== 'darwin') {
      changes.push(
        files.writeSetupFile('entry', files.launcherEntry()),
        files.writeSetupFile('icon', files.iconImage()),
      );
    }
    if (shortcutIn(compositorOf(process.env))) {
      changes.push(files.writeSetupFile('keys', files.portalEntry()));
      // The portal refuses a running daemon its keys until that entry is there.
      await tellDaemon(ctx.hub.paths, 'reload');
    }
    for (const shell of SHELLS) {
      if (ctx.which(shell)) changes.push(files.writeSetupFile(shell, completionScript(shell)));
    }
    if (autostart) changes.push({ action: 'wrote', file: await enableAutostart(process.env) });
    return [...changes, ...(await addLauncherKey(ctx.hub.config.values.hotkey))];
  },
});
