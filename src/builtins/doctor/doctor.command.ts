import { collectBindings } from '../../catalog/bindings.ts';
import type { ConfigFaults } from '../../cli/call.ts';
import { daemonStatus } from '../../daemon/control.ts';
import { formatProblem } from '../../protocol/command-info.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { examine, formatFindings } from './check.ts';
import * as desktop from './desktop.ts';
import { checkExtensions } from './extensions.ts';
import * as files from './files.ts';
import * as runtime from './runtime.ts';
import { checkTray } from './tray.ts';

/** It reports them itself. */
export const configFaults: ConfigFaults = { tolerateError: true, hideWarnings: true };

export default defineBuiltin({
  name: 'doctor',
  title: 'Check hub',
  summary: 'Check the installation, the desktop and your files, and suggest fixes',
  icon: '🩺',
  async run(_, ctx) {
    const { hub } = ctx;
    const registry = await hub.registry();
    const status = await daemonStatus(hub.paths);
    const { hotkeys, problems } = collectBindings(registry.commands(), hub.config);
    const all = await Promise.all([
      examine('hub', runtime.checkName),
      examine('Node', runtime.checkNode),
      examine('SQLite', () => runtime.checkSqlite(hub.paths)),
      examine('cache', () => runtime.checkCache(hub.paths)),
      examine('Electron', runtime.checkElectron),
      examine('sandbox', runtime.checkSandbox),
      examine('display', desktop.checkDisplay),
      examine('daemon', () => desktop.checkDaemon(status, hub.paths)),
      examine('autostart', runtime.checkAutostart),
      examine('window', () => desktop.checkWindow(status)),
      examine('hotkeys', () => desktop.checkHotkeys(status, hotkeys, problems.map(formatProblem))),
      examine('tray', () => checkTray(status?.window.pid)),
      examine('window manager', desktop.checkWindowManager),
      examine('notifications', desktop.checkNotifications),
      examine('config', () => files.checkConfig(hub, registry)),
      examine('commands', () => files.checkCommands(hub)),
      examine('extensions', () => checkExtensions(ctx, registry)),
      examine('programs', () => files.checkPrograms(registry)),
    ]);
    const findings = all.flat();
    if (findings.some((finding) => finding.status === 'failed')) process.exitCode = 1;
    return hub.request.json ? findings : formatFindings(findings);
  },
});
