/** The hosts that the user's ssh knows by name. */
import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { expandHome } from '../../../system/paths.ts';
import { namesIn } from './names-in.ts';

export interface SshHost {
  host: string;
  port?: string | undefined;
}

/** As ssh does, this passes over a file that is not there. */
function linesOf(file: string): string[] {
  try {
    return readFileSync(file, 'utf8').split('\n');
  } catch {
    return [];
  }
}

function filesMatching(pattern: string): string[] {
  const source = basename(pattern)
    .replace(/[^\w*?]/g, '\\$&')
    .replaceAll('?', '.')
    .replaceAll('*', '.*');
  return namesIn(dirname(pattern))
    .filter((name) => new RegExp(`^${source}$`).test(name))
    .map((name) => join(dirname(pattern), name));
}

function configHosts(file: string, folder: string, seen: Set<string>): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  return linesOf(file).flatMap((line) => {
    const [, keyword, rest = ''] = /^\s*(host|include)[\s=]+([^#]*)/i.exec(line) ?? [];
    const words = (rest.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ''));
    if (keyword?.toLowerCase() !== 'include') return words;
    return words
      .flatMap((word) => filesMatching(resolve(folder, expandHome(word))))
      .flatMap((included) => configHosts(included, folder, seen));
  });
}

export function sshHosts(withKnownHosts: boolean): SshHost[] {
  const folder = expandHome('~/.ssh');
  const known = (withKnownHosts ? linesOf(join(folder, 'known_hosts')) : [])
    // The others are comments, hashed names and marked keys.
    .filter((line) => /^[\w[]/.test(line))
    .flatMap((line) => line.split(/\s/, 1)[0]?.split(',') ?? []);
  return [...new Set([...configHosts(join(folder, 'config'), folder, new Set()), ...known])]
    .filter((name) => /^[^-!*?][^*?]*$/.test(name))
    .map((name) => {
      const [, host = name, port] = /^\[(.+)\]:(\d+)$/.exec(name) ?? [];
      return { host, port };
    });
}
