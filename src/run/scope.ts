import type { ChildProcess } from 'node:child_process';
import type { Registry } from '../catalog/registry.ts';
import type { Loader } from '../catalog/typescript/load.ts';
import type { Config } from '../config/load.ts';
import type { Front } from '../protocol/run.ts';
import { createMasker } from '../system/masker.ts';
import { givenPassphrase } from '../system/passphrase.ts';
import type { Paths } from '../system/paths.ts';
import { secretsIn } from '../system/secret-variables.ts';
import type { Builtins, Hub } from './builtin.ts';
import { createDialogue, type Dialogue } from './dialogue.ts';
import { createLooseEnds, type LooseEnds } from './in-flight/loose-ends.ts';
import type { Work } from './in-flight/work.ts';
import type { Journal } from './journal.ts';
import type { RunRequest } from './request.ts';

/** What the process that holds a run does for it. */
export interface RunHost {
  builtins: Builtins;
  load: Loader;
  /** Programs may inherit the process's stdin and stdout, as those are the caller's own. */
  sharesStdio?: boolean;
  /** The run has no terminal, and one could be opened for it. */
  lacksTerminal?(): boolean;
  /** Returns once the launcher has left and focus is back. */
  dismiss?(): void;
  /** Ends the run by force if it outlives its limit, as a busy loop would. Returns the undo. */
  enforce?(name: string, ms: number): () => void;
  /** Wraps the call of each command's `run`. */
  around?(run: () => unknown): unknown;
  /** Starts noting what a command leaves in flight. A host without it waits for none of that. */
  watchWork?(): Work;
  /** A time limit is up, and the command's programs are about to be signalled. */
  expiring?(): void;
  childStarted?(child: ChildProcess): void;
}

export interface ScopeSetup {
  readonly request: RunRequest;
  readonly front: Front;
  readonly host: RunHost;
  readonly paths: Paths;
  readonly config: Config;
  registry(): Promise<Registry>;
  /** It lies within another run, which goes on after its commands. */
  readonly isPart?: boolean;
  /** Without one, nothing is recorded. */
  readonly journal?: Partial<Pick<Journal, 'begin' | 'mask' | 'finish'>> | undefined;
}

/** What one run, and every command that it runs in turn, has to work with. */
export interface RunScope extends ScopeSetup, Pick<Hub, 'mask' | 'masked' | 'beforeAct' | 'onEnd'> {
  readonly dialogue: Dialogue;
  readonly signal: AbortSignal;
  abort(reason: unknown): void;
  readonly loose: LooseEnds;
  /** The command has taken its signal or started programs, so it gets time to tidy up. */
  expectCleanUp(): void;
  mayCleanUp(): boolean;
  /** Calls what `onEnd` was given. */
  end(): Promise<void>;
}

export function openScope(setup: ScopeSetup): RunScope {
  const { front, host, config, journal } = setup;
  const controller = new AbortController();
  const dialogue = createDialogue(front, controller);
  const masker = createMasker();
  const cleanUps: (() => unknown)[] = [];
  let mayCleanUp = false;

  for (const [name, value] of Object.entries(config.env)) process.env[name] ??= value;
  // It may have come with those, and no child may inherit it.
  givenPassphrase();

  const mask = (secret: string): void => {
    if (masker.add(secret)) journal?.mask?.(secret);
  };
  // A command may set more of them as it goes.
  const maskVariables = (): void => secretsIn(process.env).forEach(mask);
  maskVariables();

  return {
    ...setup,
    dialogue,
    signal: controller.signal,
    abort: (reason) => controller.abort(reason),
    mask,
    masked(text) {
      maskVariables();
      return masker.mask(text);
    },
    beforeAct() {
      if (!dialogue.isShowing()) host.dismiss?.();
    },
    loose: createLooseEnds(host.watchWork),
    expectCleanUp() {
      mayCleanUp = true;
    },
    mayCleanUp: () => mayCleanUp,
    onEnd: (cleanUp) => void cleanUps.push(cleanUp),
    async end() {
      maskVariables();
      await Promise.allSettled(cleanUps.splice(0).map(async (cleanUp) => cleanUp()));
    },
  };
}
