/** Chromium switches that count only on Electron's command line, before any of hub's code runs. */
export function electronSwitches(env: NodeJS.ProcessEnv): string[] {
  if (process.platform !== 'linux') return [];
  // A Wayland client can neither place itself nor take focus unasked, so XWayland is used
  // wherever there is one.
  return [env.DISPLAY ? '--ozone-platform=x11' : '--ozone-platform=wayland'];
}
