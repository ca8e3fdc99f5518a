import { z } from 'zod';
import { defcom } from '../api/command.ts';
import { abbreviateHome } from '../base/paths.ts';
import {
  AUTOSTART_METHODS,
  disableAutostart,
  enableAutostart,
  usualAutostart,
} from '../desktop/autostart.ts';

const WHEN = {
  xdg: 'hub starts at login where the session runs XDG autostart entries.',
  systemd:
    'hub starts with graphical-session.target. To start it now: systemctl --user daemon-reload && systemctl --user start hub',
  launchd: 'hub starts at login.',
};

export default defcom({
  name: 'autostart',
  summary: 'Start hub at login, or stop doing so',
  group: 'hub',
  hidden: true,
  args: {
    method: z
      .enum(AUTOSTART_METHODS)
      .optional()
      .describe('By default xdg, or launchd on macOS; with --remove, all of them'),
  },
  flags: { remove: z.boolean().default(false).describe('Remove what hub wrote') },
  async run({ method, remove }) {
    if (remove) {
      const removed = await disableAutostart(process.env, method && [method]);
      const lines = removed.map((file) => `Removed ${abbreviateHome(file)}`);
      return lines.join('\n') || 'Nothing to remove.';
    }
    const file = await enableAutostart(process.env, method);
    return `Wrote ${abbreviateHome(file)}\n${WHEN[method ?? usualAutostart()]}`;
  },
});
