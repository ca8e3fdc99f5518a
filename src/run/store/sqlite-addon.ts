import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { HubError, messageOf } from '../../system/errors.ts';
import { installation } from '../../system/installation.ts';
import { foldersUpFrom } from '../../system/paths.ts';
import { quoteWord } from '../../system/words.ts';

const ADDON = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';

/** The command that builds the addon for the running Node, even where npm blocks scripts. */
function mendingCommand(): string {
  const { root } = installation;
  const hoisted =
    basename(dirname(root)) === 'node_modules' &&
    !existsSync(join(root, 'node_modules/better-sqlite3'));
  const prefix = quoteWord(hoisted ? dirname(dirname(root)) : root);
  return `npm rebuild better-sqlite3 --ignore-scripts=false --prefix ${prefix}`;
}

let loaded: object | undefined;

/** better-sqlite3's native half. Its JavaScript half is in the bundle. */
export function loadAddon(): object {
  if (loaded) return loaded;
  const unusable = (why: string): HubError =>
    new HubError('unavailable', `SQLite's addon ${why}`, { hint: `Run: ${mendingCommand()}` });
  // This looks where Node would, without the cost of its resolver.
  const path = foldersUpFrom(installation.root)
    .map((it) => join(it, ADDON))
    .find(existsSync);
  if (!path) throw unusable('is not built, as npm did not run its install script');
  const addon = { exports: {} };
  try {
    process.dlopen(addon, path);
  } catch (error) {
    const otherNode = /NODE_MODULE_VERSION|did not self-register|undefined symbol/;
    throw unusable(
      otherNode.test(messageOf(error))
        ? `was built for another Node than ${process.version}`
        : `does not load: ${messageOf(error)}`,
    );
  }
  loaded = addon.exports;
  return loaded;
}
