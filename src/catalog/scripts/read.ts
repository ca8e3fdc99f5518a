import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Problem } from '../../protocol/command-info.ts';
import { expandHome, resolveWritten } from '../../system/paths.ts';
import { readHead } from '../index/classify.ts';
import { declare } from './declaration.ts';
import { readHeaders } from './headers.ts';
import { interpreterOf } from './interpreter.ts';
import type { Script } from './script.ts';

const MAX_MIB = 16;

/** An emoji, or an image that exists. The launcher fetches nothing, so a URL is dropped. */
function usableIcon(icon: string | undefined, folder: string): string | undefined {
  if (!icon || !/[a-z/]/i.test(icon)) return icon;
  const path = resolve(folder, expandHome(icon));
  return existsSync(path) ? path : undefined;
}

/** Reads a script's headers. Nothing is run. Paths in them start from the script's real folder. */
export function readScript(file: string): Script & { problems: Problem[] } {
  const { size } = statSync(file);
  const head = readHead(file, Math.min(size, MAX_MIB * 2 ** 20));
  // What follows a NUL is the load of a self-extracting script.
  const [text = '', load] = typeof head === 'object' ? head.text.split('\0', 2) : [];
  const folder = dirname(realpathSync(file));
  const headers = readHeaders(text, file);
  const { metadata, directory, ...declared } = declare(headers, file);
  if (text && load === undefined && size > MAX_MIB * 2 ** 20) {
    const message = `headers are read only up to here, in the first ${MAX_MIB} MiB`;
    declared.problems.push({ file, line: text.split('\n').length, message });
  }
  const isRaycast = headers.some(({ dialect, passedOver }) => dialect === 'raycast' && !passedOver);
  return {
    ...declared,
    file,
    isRaycast,
    metadata: {
      ...(isRaycast && { group: basename(dirname(file)) }),
      ...metadata,
      icon: usableIcon(metadata.icon, folder),
    },
    directory: directory && resolveWritten(folder, directory),
    interpreter: head === 'program' ? undefined : interpreterOf(file, text),
  };
}
