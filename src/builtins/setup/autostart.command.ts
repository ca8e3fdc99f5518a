import { z } from 'zod';
import { defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';
import { abbreviateHome } from '../../system/paths.ts';
import {
  AUTOSTART_METHODS,
  disableAutostart,
  enableAutostart,
  usualAutostart,
} from './autostart.ts';

const WHEN = {
  xdg: 'hub starts at login where the session runs XDG autostart entries.',
  systemd:
    'hub starts with graphical-session.target. To start it now: systemctl --user daemon-reload && systemctl --user start hub',
  launchd: 'hub starts at login.',
};

const ENABLE = ['enable', 'install', 'on'];
const DISABLE = ['disable', 'remove', 'off'];

export default defineBuiltin({
  name: 'autostart',
  summary: 'Start hub at login, or stop doing so',
  hidden: true,
  record: true,
  args: {
    how: z
      .array(z.enum([...AUTOSTART_METHODS, ...ENABLE, ...DISABLE]))
      .default([])
      .describe('How to start hub, by default xdg (launchd on macOS); disable undoes every method'),
  },
  flags: { remove: z.boolean().default(false).describe('Remove what hub wrote') },
  async run({ how, remove }) {
    const [method, another] = AUTOSTART_METHODS.filter((name) => how.includes(name));
    const removing = remove || how.some((word) => DISABLE.includes(word));
    if (another || (removing && how.some((word) => ENABLE.includes(word)))) {
      throw new HubError('usage', 'name only one method, and do not enable and disable it at once');
    }
    if (removing) {
      const removed = await disableAutostart(process.env, method && [method]);
      const lines = removed.map((file) => `Removed ${abbreviateHome(file)}`);
      return lines.join('\n') || 'Nothing to remove.';
    }
    const file = await enableAutostart(process.env, method);
    return `Wrote ${abbreviateHome(file)}\n${WHEN[method ?? usualAutostart()]}`;
  },
});
