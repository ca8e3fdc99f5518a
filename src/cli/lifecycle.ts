import { type Given, parseArgv } from '../catalog/syntax/argv.ts';
import { commandHelp } from '../catalog/syntax/help.ts';
import { SHARED_FLAGS, sharedOptions } from '../catalog/syntax/shared-flags.ts';
import {
  daemonArguments,
  fetchElectronOnce,
  lostNode,
  renewedStatus,
  silentDaemon,
  startDaemon,
  stopDaemon,
} from '../daemon/control.ts';
import { compositorOf } from '../desktop/wayland/compositor.ts';
import { findToggleBindings } from '../desktop/wayland/config-bindings.ts';
import { bindingToAdd } from '../desktop/wayland/find-shortcut.ts';
import type { DaemonStatus } from '../protocol/status.ts';
import { tellDaemon } from '../protocol/tell-daemon.ts';
import { HubError } from '../system/errors.ts';
import { installation } from '../system/installation.ts';
import { hubPaths, type Paths } from '../system/paths.ts';
import { print, printJson } from './print.ts';
import { RESERVED_COMMANDS } from './reserved.ts';

/** Becomes the daemon, with the builtins' services in it. */
export type RunDaemon = (argv: string[]) => Promise<never>;

function say(text: string): void {
  print(2, `hub: ${text}\n`);
}

function reportTrouble({ window, problems }: DaemonStatus): void {
  if (window.reason) say(`no window: ${window.reason}; hub still works in the terminal`);
  for (const problem of problems) say(`warning: ${problem}`);
}

async function howToOpen(hotkey: string): Promise<string> {
  const binding = await bindingToAdd(hotkey);
  if (!binding) return `Press ${hotkey}`;
  const { quick } = findToggleBindings(compositorOf(process.env));
  return quick
    ? "Press the key that you bound to 'hub-send toggle'"
    : `To open it on Wayland, ${binding}`;
}

async function start(
  paths: Paths,
  given: Given,
  json: boolean,
  runDaemon: RunDaemon,
): Promise<number> {
  const options = { window: !given['no-window'], sandbox: !given['no-sandbox'] };
  if (given.foreground) {
    await stopDaemon(paths);
    if (options.window) await fetchElectronOnce(say);
    return runDaemon(daemonArguments(options));
  }
  const status = await startDaemon(paths, options, say);
  if (json) printJson(status);
  else if (status.window.ready) print(1, `hub is running. ${await howToOpen(status.hotkey)}.\n`);
  reportTrouble(status);
  return 0;
}

async function status(paths: Paths, json: boolean): Promise<number> {
  const found = await renewedStatus(paths);
  const fault = found ? lostNode(found) : silentDaemon(paths);
  if (fault) say(`the daemon cannot work: ${fault}; try 'hub start'`);
  if (json) printJson(found ?? { running: false });
  else if (!found && !fault) print(1, 'hub is not running\n');
  else if (found) {
    const key = (await bindingToAdd(found.hotkey)) ? "'hub-send toggle'" : found.hotkey;
    const window = found.window.ready ? `launcher on ${key}` : 'no window';
    print(
      1,
      `hub ${found.version} is running (pid ${found.pid}): ${found.commands} commands, ${window}\n`,
    );
    if (found.build !== installation.id)
      say("the daemon belongs to another installation of hub; 'hub start' replaces it");
    reportTrouble(found);
  }
  return found ? 0 : 1;
}

async function toggle(paths: Paths): Promise<number> {
  const { window } = await startDaemon(paths, { window: true, sandbox: true }, () => undefined);
  if (!window.ready) throw new HubError('unavailable', `no window: ${window.reason}`);
  await tellDaemon(paths, 'toggle');
  return 0;
}

/** `hub start`, `stop`, `status` and `toggle`, and help for all the reserved names. */
export async function runReserved(
  [name, ...argv]: string[],
  leading: Given[],
  runDaemon: RunDaemon,
): Promise<number> {
  const info = RESERVED_COMMANDS[name as keyof typeof RESERVED_COMMANDS];
  const { given, shared } = parseArgv(info.fields, argv, SHARED_FLAGS);
  const { help, json, dryRun } = sharedOptions(...leading, shared);
  if (help || dryRun) {
    print(1, `${help ? commandHelp(info) : `hub ${name}`}\n`);
    return 0;
  }
  const paths = hubPaths();
  if (name === 'start') return start(paths, given, json, runDaemon);
  if (name === 'status') return status(paths, json);
  if (name === 'toggle') return toggle(paths);
  if (name !== 'stop') {
    throw new HubError('usage', `${name}: missing <command>`, { hint: "See 'hub list'." });
  }
  const stopped = await stopDaemon(paths);
  if (json) printJson({ running: false });
  else print(1, stopped ? 'hub has stopped\n' : 'hub is not running\n');
  return 0;
}
