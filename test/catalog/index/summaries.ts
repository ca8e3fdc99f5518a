import type { Home } from '../../support/home.ts';

/** The summary that `hub list` gives for each name. */
export const summaries = async (home: Home, options = {}) =>
  Object.fromEntries((await home.json(['list'], options)).map((row) => [row.name, row.summary]));
