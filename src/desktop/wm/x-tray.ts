import { withDisplay } from './x-display.ts';

/** Whether a bar on the X display offers an XEmbed tray. */
export async function hasSystemTray(env: NodeJS.ProcessEnv): Promise<boolean> {
  if (!env.DISPLAY) return false;
  return (await withDisplay(env, (display) => display.selectionOwner('_NET_SYSTEM_TRAY_S0'))) !== 0;
}
