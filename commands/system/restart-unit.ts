import { type Context, defcom, z } from 'hub';

async function services(ctx: Context): Promise<{ value: string; summary: string }[]> {
  const { stdout } =
    await ctx.sh`systemctl --user list-units --type=service --all --plain --no-legend --full`;
  const rows = stdout.matchAll(/^ *(\S+) +loaded +\S+ +(\S+) +(.*)$/gm);
  return [...rows].map(([, value = '', state, about]) => ({
    value,
    summary: `${state} · ${about}`,
  }));
}

export default defcom({
  name: 'restart-unit',
  title: 'Restart unit',
  summary: 'Restart a systemd user unit',
  icon: '♻️',
  group: 'System',
  keywords: ['service', 'systemctl'],
  requires: ['systemctl'],
  args: { unit: z.string().describe('Such as pipewire.service').meta({ choices: services }) },
  run: ({ unit }, ctx) => ctx.sh`systemctl --user restart -- ${unit}`,
});
