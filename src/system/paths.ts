import { dirname, isAbsolute, join, resolve } from 'node:path';

export interface Paths {
  /** What belongs in dotfiles. */
  config: string;
  commands: string;
  /** The database and the vault; private to the user. */
  data: string;
  /** Safe to delete. */
  cache: string;
  /** The socket; a 0700 folder. */
  runtime: string;
  socket: string;
}

export function homeDir(env: NodeJS.ProcessEnv = process.env): string {
  return env.HOME || (require('node:os') as typeof import('node:os')).homedir();
}

/** An XDG base directory. The specification says to ignore a relative one. */
export function xdgDir(variable: string, underHome: string, env = process.env): string {
  const value = env[variable];
  return value && isAbsolute(value) ? value : join(homeDir(env), underHome);
}

export const socketIn = (runtime: string): string => join(runtime, 'hub.sock');
/** There while the daemon takes key presses. */
export const pidFileIn = (runtime: string): string => join(runtime, 'daemon.pid');

export function hubPaths(env: NodeJS.ProcessEnv = process.env): Paths {
  const config = join(xdgDir('XDG_CONFIG_HOME', '.config', env), 'hub');
  // bin/hub-send works out the same folder in sh. TMPDIR is left out because a window manager
  // and a shell often disagree on it.
  const runtime = env.XDG_RUNTIME_DIR?.startsWith('/')
    ? join(env.XDG_RUNTIME_DIR, 'hub')
    : `/tmp/hub-${process.getuid?.()}`;
  return {
    config,
    commands: join(config, 'commands'),
    data: join(xdgDir('XDG_DATA_HOME', '.local/share', env), 'hub'),
    cache: join(xdgDir('XDG_CACHE_HOME', '.cache', env), 'hub'),
    runtime,
    socket: socketIn(runtime),
  };
}

export function expandHome(path: string, env = process.env): string {
  return path === '~' || path.startsWith('~/') ? homeDir(env) + path.slice(1) : path;
}

/** A path in a file of the user's. It may start with `~` or `$HOME`, or else from `base`. */
export function resolveWritten(base: string, path: string, env = process.env): string {
  return resolve(base, expandHome(path.replace(/^\$(HOME|\{HOME\})(?=\/|$)/, '~'), env));
}

/** The folder and each above it, the nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** A path as people write it, for messages. */
export function abbreviateHome(path: string, env = process.env): string {
  const home = homeDir(env);
  return path.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
}
