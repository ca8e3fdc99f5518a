import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

export function userDir(variable: string, underHome: string, env: NodeJS.ProcessEnv): string {
  const value = env[variable] ?? '';
  return isAbsolute(value) ? value : join(env.HOME || homedir(), underHome);
}

/** Where applications and icons are installed, strongest first. */
export function dataDirs(env: NodeJS.ProcessEnv): string[] {
  const system = (env.XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':');
  return [
    ...new Set([userDir('XDG_DATA_HOME', '.local/share', env), ...system.filter(isAbsolute)]),
  ];
}
