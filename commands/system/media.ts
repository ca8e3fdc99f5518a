import { defcom } from 'hub';

const KEYS = [
  ['play-pause', 'Play or pause', '⏯️'],
  ['next', 'Next track', '⏭️'],
  ['previous', 'Previous track', '⏮️'],
  ['stop', 'Stop playing', '⏹️'],
] as const;

export default KEYS.map(([key, title, icon]) =>
  defcom({
    name: `media ${key}`,
    title,
    summary: `Press the ${key} key of the current player`,
    icon,
    group: 'Media',
    keywords: ['music'],
    requires: ['playerctl'],
    run: (_, ctx) => ctx.sh`playerctl ${key}`,
  }),
);
