import { defcom } from 'hub';

const ACTIONS = [
  { verb: 'suspend', title: 'Suspend', icon: '🌙', onMac: 'sleep' },
  { verb: 'reboot', title: 'Reboot', icon: '🔄', onMac: 'restart' },
  {
    verb: 'poweroff',
    title: 'Power off',
    icon: '🔌',
    onMac: 'shut down',
    aliases: ['power shutdown'],
  },
];

export default ACTIONS.map(({ verb, title, icon, onMac, aliases = [] }) =>
  defcom({
    name: `power ${verb.replace('power', '')}`,
    aliases,
    title,
    summary: `${title} this computer`,
    icon,
    group: 'Power',
    keywords: [onMac],
    // Without systemd, elogind's loginctl takes the same verbs.
    requires: [['systemctl', 'loginctl', 'osascript']],
    confirm: `${title} now?`,
    run: (_, ctx) =>
      process.platform === 'darwin'
        ? ctx.sh`osascript -e ${`tell application "System Events" to ${onMac}`}`
        : ctx.sh`${ctx.which('systemctl') ? 'systemctl' : 'loginctl'} ${verb}`,
  }),
);
