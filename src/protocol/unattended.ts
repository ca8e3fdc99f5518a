import type { Front } from './run.ts';

/** A front for runs that nobody watches. */
export const UNATTENDED: Front = {
  interactive: false,
  emit: () => undefined,
  listen: () => undefined,
};
