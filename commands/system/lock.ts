import { defcom, z } from 'hub';

const WAYLAND = ['hyprlock', 'swaylock', 'waylock'];
const X11 = ['i3lock', 'xsecurelock', 'slock'];

export default defcom({
  name: 'lock',
  title: 'Lock screen',
  summary: 'Lock the screen',
  icon: '🔒',
  group: 'Power',
  requires: [[...WAYLAND, ...X11, 'loginctl', 'pmset']],
  confirm: 'Lock the screen?',
  settings: {
    locker: z.array(z.string()).min(1).optional().describe('A program and its arguments'),
  },
  async run(_, ctx) {
    const found = (process.env.WAYLAND_DISPLAY ? WAYLAND : X11).find((name) => ctx.which(name));
    const locker = ctx.config.locker ?? (found && [found]);
    // Launched, so that cancelling the run or stopping hub cannot unlock the screen.
    if (locker) return ctx.launch(locker);
    return ctx.which('pmset') ? ctx.sh`pmset displaysleepnow` : ctx.sh`loginctl lock-session`;
  },
});
