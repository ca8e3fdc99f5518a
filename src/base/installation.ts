import { dirname, join } from 'node:path';

/** Set by the build. */
declare const HUB_BUILD: { version: string; id: string } | undefined;

const build = typeof HUB_BUILD === 'undefined' ? { version: '0.0.0', id: 'source' } : HUB_BUILD;

/** The package's folder. Every bundle sits directly in `dist/`. */
const root = build.id === 'source' ? join(__dirname, '../..') : dirname(__dirname);

/** This copy of hub. `id` changes whenever the built code does. */
export const installation = {
  ...build,
  root,
  dist: join(root, 'dist'),
  /** Run with `process.execPath`. */
  cli: join(root, 'bin/hub.cjs'),
  send: join(root, 'bin/hub-send'),
} as const;
