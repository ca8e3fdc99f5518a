import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Problem } from '../../protocol/command-info.ts';
import { messageOf } from '../../system/errors.ts';
import type { Paths } from '../../system/paths.ts';
import { foldersUpFrom } from '../../system/paths.ts';
import { quoteWord } from '../../system/words.ts';
import { changesSince } from './fingerprint.ts';
import { readGrants, trustFile } from './trust-file.ts';

/** A folder with a `.hub/` of its own. Nothing in it counts unless it is trusted. */
export interface Project {
  root: string;
  trusted: boolean;
  /** Why it is not trusted. */
  reason?: string;
}

export function projectConfigFile(root: string): string {
  return join(root, '.hub/config.toml');
}

export function findProjectRoot(cwd: string): string | undefined {
  const root = foldersUpFrom(resolve(cwd)).find((folder) => {
    const hub = join(folder, '.hub');
    return existsSync(hub) && ['commands', 'config.toml'].some((it) => existsSync(join(hub, it)));
  });
  return root && realpathSync(root);
}

/** A stranger chose the file's name, and it is on its way to a terminal. */
export function printable(name: string): string {
  return name.replace(/\p{Cc}/gu, '?');
}

function reasonToDistrust(paths: Paths, root: string): string | undefined {
  try {
    const grants = readGrants(paths);
    if (!grants) return `${trustFile(paths)} is damaged`;
    const grant = grants[root];
    if (!grant) return 'the project is not trusted';
    const [first, ...others] = changesSince(grant.files, root, grant.places);
    if (first === undefined) return undefined;
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    return `${printable(first)}${more} changed since the project was trusted`;
  } catch (error) {
    return messageOf(error);
  }
}

export function projectAt(paths: Paths, root: string): Project {
  const reason = reasonToDistrust(paths, root);
  return reason === undefined ? { root, trusted: true } : { root, trusted: false, reason };
}

export function distrustWarning({ root, reason }: Project): Problem {
  return {
    file: join(root, '.hub'),
    message: `ignored, because ${reason}. Review it, then run: hub trust ${quoteWord(root)}`,
  };
}
