import { delimiter, isAbsolute } from 'node:path';

/** What hub's processes tell each other, and what Electron and Node add on the way. */
const PRIVATE =
  /^(ELECTRON_.*|NODE_CHANNEL_.*|HUB_(VAULT_KEY|SOCKET|WINDOW_DATA)|CHROME_DESKTOP|ORIGINAL_XDG_CURRENT_DESKTOP)$/;

/** These describe how hub itself was started: by systemd, by a launcher or by `npm start`. */
const OWN_START =
  /^(INVOCATION_ID|JOURNAL_STREAM|NOTIFY_SOCKET|DESKTOP_STARTUP_ID|XDG_ACTIVATION_TOKEN|INIT_CWD|npm_.*)$/;

const LOGIN_SHELL_LIMIT_MS = 3000;

function without(names: RegExp, env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !names.test(name)));
}

/** The environment for any program that a command starts. */
export function childEnvironment(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const clean = without(PRIVATE, env);
  // Before version 38, Electron overwrites the desktop's name and keeps the true one here.
  const desktop = env.ORIGINAL_XDG_CURRENT_DESKTOP;
  return desktop ? { ...clean, XDG_CURRENT_DESKTOP: desktop } : clean;
}

/** The environment for a program that lives on by itself, as if the session had started it. */
export function sessionEnvironment(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return without(OWN_START, childEnvironment(env));
}

export function hasDisplay(env: NodeJS.ProcessEnv): boolean {
  return Boolean(env.DISPLAY || env.WAYLAND_DISPLAY) || process.platform === 'darwin';
}

/** What the user's shell sets PATH to; nothing when it fails or takes too long. */
async function askLoginShell(env: NodeJS.ProcessEnv, limitMs: number): Promise<string> {
  const { spawn } = await import('node:child_process');
  // Interactive too, because nvm and its kin install themselves in .bashrc. The inner sh gives
  // one syntax for every shell, and the marks set the answer apart from a greeting.
  const script = `/bin/sh -c 'printf "<hub-path>%s</hub-path>" "$PATH"'`;
  // In a session of its own, the shell cannot take the terminal that hub was started from.
  const shell = spawn(env.SHELL || '/bin/sh', ['-i', '-l', '-c', script], {
    env: sessionEnvironment(env),
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return new Promise((resolve) => {
    let output = '';
    const finish = (path = ''): void => {
      clearTimeout(timer);
      shell.stdout.destroy();
      shell.unref();
      resolve(path);
    };
    const timer = setTimeout(() => {
      if (shell.pid && shell.exitCode === null && !shell.signalCode) {
        process.kill(-shell.pid, 'SIGKILL');
      }
      finish();
    }, limitMs);
    shell.on('error', () => finish()).on('close', () => finish());
    shell.stdout.setEncoding('utf8').on('data', (chunk: string) => {
      output = output.slice(-65_536) + chunk;
      const path = /<hub-path>([^%].*?)<\/hub-path>/.exec(output)?.[1];
      if (path) finish(path);
    });
  });
}

/** The login shell's PATH in its own order, after the folders that only `env` has. */
export async function loginPath(
  env: NodeJS.ProcessEnv,
  limitMs = LOGIN_SHELL_LIMIT_MS,
): Promise<string> {
  const login = (await askLoginShell(env, limitMs)).split(delimiter).filter(isAbsolute);
  const own = (env.PATH ?? '').split(delimiter).filter((dir) => dir && !login.includes(dir));
  return [...new Set([...own, ...login])].join(delimiter);
}
