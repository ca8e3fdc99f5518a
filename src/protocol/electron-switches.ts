/**
 * One small window of text needs neither a GPU nor a network. With no graphics driver loaded,
 * both services can live in the main process, which saves two processes and some 50 MB.
 */
const LEAN = [
  '--disable-gpu',
  '--disable-software-rasterizer',
  '--in-process-gpu',
  '--enable-features=NetworkServiceInProcess2',
  // It wakes every four seconds, for much of the idle CPU, and frees nothing measurable here.
  '--disable-features=PartitionAllocMemoryReclaimer',
];

/**
 * A Wayland client can neither place itself nor take the focus. sway and Hyprland do both for a
 * new floating window, and draw it sharper than XWayland would; elsewhere XWayland is the safer.
 */
function platformSwitches(env: NodeJS.ProcessEnv): string[] {
  const places = env.SWAYSOCK || env.HYPRLAND_INSTANCE_SIGNATURE;
  return env.WAYLAND_DISPLAY && (places || !env.DISPLAY)
    ? ['--ozone-platform=wayland', '--enable-wayland-ime']
    : ['--ozone-platform=x11'];
}

/** Chromium's switches for the launcher. They are read before any of hub's code runs. */
export function electronSwitches(env: NodeJS.ProcessEnv): string[] {
  return process.platform === 'linux' ? [...platformSwitches(env), ...LEAN] : [];
}
