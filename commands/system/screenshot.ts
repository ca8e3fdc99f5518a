import { existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { defcom, z } from 'hub';

/** The arguments for each tool, before the file's name. grim is told its region by slurp. */
const TOOLS = {
  screencapture: { screen: ['-x'], region: ['-x', '-i'] },
  grim: { screen: [], region: ['-g'] },
  maim: { screen: [], region: ['--select'] },
  scrot: { screen: [], region: ['--select'] },
  import: { screen: ['-window', 'root'], region: [] },
};
const NAMES = Object.keys(TOOLS) as (keyof typeof TOOLS)[];

export default defcom({
  name: 'screenshot',
  title: 'Screenshot',
  summary: 'Save a picture of the screen, or of a region',
  icon: '📸',
  group: 'System',
  requires: [NAMES],
  args: { area: z.enum(['screen', 'region']).default('screen').describe('What to capture') },
  settings: { directory: z.string().default('~/Pictures').describe('Where pictures go') },
  async run({ area }, ctx) {
    // Under Wayland the X11 tools see a black screen.
    const usable = NAMES.filter(
      (name) => (name === 'grim') === Boolean(process.env.WAYLAND_DISPLAY),
    );
    const tool = usable.find((name) => ctx.which(name));
    if (!tool) throw new Error(`a screenshot here needs ${usable.join(' or ')}`);

    const cwd = resolve(homedir(), ctx.config.directory.replace(/^~(?=\/|$)/, '.'));
    mkdirSync(cwd, { recursive: true });
    const file = `screenshot-${new Date().toISOString().replace(/[:.]/g, '-')}.png`;
    const region =
      tool === 'grim' && area === 'region'
        ? [(await ctx.sh({ stdin: 'ignore' })`slurp`).stdout]
        : [];
    await ctx.sh({ cwd })`${tool} ${TOOLS[tool][area]} ${region} ${file}`;
    return existsSync(join(cwd, file)) ? join(cwd, file) : undefined;
  },
});
