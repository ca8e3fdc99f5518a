import { type ChildProcess, spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { hasDisplay, sessionEnvironment } from '../../desktop/environment.ts';
import { installation } from '../../system/installation.ts';
import type { Paths } from '../../system/paths.ts';
import { signalProcess } from '../../system/processes.ts';
import { explainCrash, findElectron } from './electron-binary.ts';
import { ELECTRON_ENVIRONMENT, electronSwitches } from './electron-switches.ts';

const READY_MS = 60_000;
/** It is given up on after this many deaths within a minute. */
const MAX_DEATHS = 5;

/** Electron, started again when it dies. */
export interface ElectronProcess {
  /** Resolves once it is ready or has failed. */
  start(sandbox: boolean): Promise<void>;
  /** It has painted its page and registered its keys. */
  markReady(): void;
  pid(): number | undefined;
  /** Why it is not running, where it was wanted. */
  failure(): string | undefined;
  stop(): Promise<void>;
}

/** The window keeps nothing there, and Chromium's own files cannot be checked, so it starts empty. */
function freshProfile(paths: Paths): string {
  const folder = join(paths.cache, 'window');
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // Chromium does without a folder that it cannot write.
  }
  return folder;
}

export function createElectronProcess(paths: Paths): ElectronProcess {
  let child: ChildProcess | undefined;
  let failure: string | undefined;
  let settled: Promise<void> = Promise.resolve();
  let settle = (): void => undefined;
  let deaths: number[] = [];
  let isReady = false;
  let stopped = false;

  const killGroup = (own: ChildProcess): void =>
    void (own.pid && signalProcess(-own.pid, 'SIGKILL'));

  const launch = (binary: string, sandbox: boolean): void => {
    // Chromium refuses to run as root with its sandbox.
    const switches = sandbox && process.getuid?.() !== 0 ? [] : ['--no-sandbox'];
    const app = join(installation.dist, 'electron');
    const own = spawn(binary, [...switches, ...electronSwitches(process.env), app], {
      env: {
        ...sessionEnvironment(process.env),
        ...ELECTRON_ENVIRONMENT,
        HUB_SOCKET: paths.socket,
        HUB_WINDOW_DATA: freshProfile(paths),
      },
      stdio: ['ignore', 'ignore', 'pipe'],
      detached: true,
    });
    let said = '';
    own.stderr.setEncoding('utf8').on('data', (text: string) => {
      said = (said + text).slice(-4000);
    });
    const timer = setTimeout(() => {
      said += `\nit was not ready within ${READY_MS / 1000} s`;
      killGroup(own);
    }, READY_MS);
    [child, isReady] = [own, false];
    settled = new Promise<void>((resolve) => {
      settle = resolve;
    }).then(() => clearTimeout(timer));

    own.on('error', (error) => {
      said += `\n${error.message}`;
    });
    own.on('exit', () => killGroup(own));
    own.on('close', () => {
      child = undefined;
      deaths = [...deaths.filter((time) => Date.now() - time < 60_000), Date.now()];
      if (!stopped && isReady && deaths.length < MAX_DEATHS) return launch(binary, sandbox);
      failure = isReady
        ? "Electron keeps crashing; try 'hub start' again"
        : explainCrash(said, binary);
      settle();
    });
  };

  return {
    pid: () => child?.pid,
    failure: () => failure,
    markReady() {
      isReady = true;
      failure = undefined;
      settle();
    },
    start(sandbox) {
      if (child) return settled;
      const binary = findElectron();
      deaths = [];
      if (!hasDisplay(process.env))
        failure = 'there is no display (DISPLAY and WAYLAND_DISPLAY are not set)';
      else if ('missing' in binary) failure = binary.missing;
      else launch(binary.path, sandbox);
      return settled;
    },
    async stop() {
      stopped = true;
      const own = child;
      // It is still `child` between its exit and the closing of its pipe.
      if (!own || own.exitCode !== null || own.signalCode !== null) return;
      const timer = setTimeout(() => killGroup(own), 1500);
      await new Promise((resolve) => own.once('exit', resolve));
      clearTimeout(timer);
    },
  };
}
