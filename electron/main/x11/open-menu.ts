import type { XConnection } from './connection.ts';
import { isViewable, wordProperty } from './windows.ts';

/** A menu is raised as it opens, so only the top of the stack is looked at. */
const TOPMOST = 8;

/** Electron reports nothing about the menu of an icon in an XEmbed tray, such as i3bar's. */
export async function isMenuOpen(x: XConnection): Promise<boolean> {
  const popup = await x.ask<number>('InternAtom', false, '_NET_WM_WINDOW_TYPE_POPUP_MENU');
  const type = await x.ask<number>('InternAtom', false, '_NET_WM_WINDOW_TYPE');
  const stack = (await x.ask<{ children: number[] }>('QueryTree', x.root))?.children ?? [];
  const isOpenMenu = async (window: number): Promise<boolean> =>
    (await isViewable(x, window)) && (await wordProperty(x, window, type)) === popup;
  return (await Promise.all(stack.slice(-TOPMOST).map(isOpenMenu))).includes(true);
}
