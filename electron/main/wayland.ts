import type { Hotkey } from '../../src/protocol/window.ts';

export function isWayland(env: NodeJS.ProcessEnv): boolean {
  return Boolean(env.WAYLAND_DISPLAY) || env.XDG_SESSION_TYPE === 'wayland';
}

function whereToBind(env: NodeJS.ProcessEnv): string {
  if (env.SWAYSOCK) return "in sway's config ('hub keys --for sway' prints the lines)";
  if (env.HYPRLAND_INSTANCE_SIGNATURE) {
    return "in Hyprland's config ('hub keys --for hyprland' prints the lines)";
  }
  return "in your compositor's keyboard settings";
}

/** The binding to add in place of a key, which on Wayland only the compositor can hold. */
export function waylandAdvice({ key, invocation }: Hotkey, env: NodeJS.ProcessEnv): string {
  const words = invocation ? ['hub-send', invocation.command, invocation.line] : ['hub', 'toggle'];
  const line = words.filter(Boolean).join(' ');
  return `Wayland leaves global keys to the compositor: bind ${key} to '${line}' ${whereToBind(env)}`;
}
