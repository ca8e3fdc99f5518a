import type { Window } from '../../api/wm.ts';
import type { Display } from './x-display.ts';

export interface Desktops {
  names: string[];
  current: number;
}

export async function rootNumber(display: Display, property: string): Promise<number> {
  return (await display.numbers(display.root, property))[0] ?? 0;
}

/** A desktop without a name goes by its number. */
export async function readDesktops(display: Display): Promise<Desktops> {
  const [count, current, given] = await Promise.all([
    rootNumber(display, '_NET_NUMBER_OF_DESKTOPS'),
    rootNumber(display, '_NET_CURRENT_DESKTOP'),
    display.texts(display.root, '_NET_DESKTOP_NAMES'),
  ]);
  const names = Array.from({ length: count || 1 }, (_, index) => given[index] || `${index + 1}`);
  return { names, current };
}

export async function isHidden(display: Display, id: number): Promise<boolean> {
  const state = await display.numbers(id, '_NET_WM_STATE');
  return state.includes(await display.atom('_NET_WM_STATE_HIDDEN'));
}

export async function readWindows(display: Display): Promise<Window[]> {
  const [ids, active, { names, current }, ...furniture] = await Promise.all([
    display.numbers(display.root, '_NET_CLIENT_LIST'),
    rootNumber(display, '_NET_ACTIVE_WINDOW'),
    readDesktops(display),
    display.atom('_NET_WM_WINDOW_TYPE_DOCK'),
    display.atom('_NET_WM_WINDOW_TYPE_DESKTOP'),
  ]);

  async function read(id: number): Promise<Window[]> {
    const [[title], [legacyTitle], [instance, name], [desktop], types, hidden] = await Promise.all([
      display.texts(id, '_NET_WM_NAME'),
      display.texts(id, 'WM_NAME'),
      display.texts(id, 'WM_CLASS'),
      display.numbers(id, '_NET_WM_DESKTOP'),
      display.numbers(id, '_NET_WM_WINDOW_TYPE'),
      isHidden(display, id),
    ]);
    if (types.some((type) => furniture.includes(type))) return [];
    return [
      {
        id: String(id),
        title: title ?? legacyTitle ?? '',
        class: name ?? '',
        instance,
        // A window on all desktops has an index past the end.
        workspace: hidden ? undefined : (names[desktop ?? current] ?? names[current]),
        focused: id === active && !hidden,
      },
    ];
  }
  return (await Promise.all(ids.map(read))).flat();
}
