import type { TrayMood } from './tray-menu.ts';

/** A run that is over sooner would only make the icon flicker. */
export const BRIEF_MS = 400;

/**
 * Passes on each change of mood from idle on, but for brief runs. That matters beyond looks: in an
 * XEmbed tray, Electron 33 leaks a copy of the icon each time that it is set.
 */
export function steadyMood(show: (mood: TrayMood) => void): (mood: TrayMood) => void {
  let shown: TrayMood = 'idle';
  let timer: NodeJS.Timeout | undefined;

  function change(mood: TrayMood): void {
    if (mood !== shown) show(mood);
    shown = mood;
  }

  return (mood) => {
    if (mood === 'running') {
      timer ??= setTimeout(change, BRIEF_MS, mood);
      return;
    }
    clearTimeout(timer);
    timer = undefined;
    change(mood);
  };
}
