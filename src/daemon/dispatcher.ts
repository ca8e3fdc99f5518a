import { type Config, snapshotConfig } from '../config/load.ts';
import { focusedDirectory } from '../desktop/workspaces/workspaces.ts';
import type { Front, Outcome, RunInput } from '../protocol/run.ts';
import { type Journal, openJournal } from '../run/journal.ts';
import { failedOutcome } from '../run/outcome.ts';
import { prepareRun } from '../run/prepare.ts';
import type { Job } from '../run/runner/messages.ts';
import type { Pool } from '../run/runner/pool.ts';
import { type Supervised, supervise } from '../run/runner/supervise.ts';
import { Cancelled, HubError } from '../system/errors.ts';
import { kindOf } from '../system/files/kind.ts';
import { createMasker } from '../system/masker.ts';
import { givenPassphrase } from '../system/passphrase.ts';
import { homeDir, type Paths } from '../system/paths.ts';
import { knownSecrets } from '../system/secret-variables.ts';
import type { Library } from './library.ts';
import type { DaemonRunRequest } from './service.ts';

/** A warm runner may have been killed a moment before it is given a job. */
const MAX_TRIES = 3;

/** Runs commands in runners and records them. */
export interface Dispatcher {
  /** Never rejects. */
  run(request: DaemonRunRequest, front: Front): Promise<Outcome>;
  /** By its id in the history. False when no such run is going on here. */
  cancel(id: number): boolean;
  cancelAll(): Promise<unknown>;
}

export interface DispatcherSetup {
  paths: Paths;
  pool: Pool;
  library: Library;
}

/** Where a command runs that no terminal started. */
export async function startingDirectory(paths: Paths, config: Config): Promise<string> {
  const wanted = [await focusedDirectory(paths, config, process.env), homeDir()];
  return wanted.find((dir) => dir && kindOf(dir) === 'folder') ?? '/';
}

function showHelp(text: string, front: Front): Outcome {
  const content = { kind: 'text', text } as const;
  const outcome: Outcome = { status: 'ok', exitCode: 0, content };
  front.emit({ type: 'done', outcome });
  return outcome;
}

interface Active {
  journal?: Journal;
  supervised?: Supervised;
  cancelling: AbortController;
}

export function createDispatcher({ paths, pool, library }: DispatcherSetup): Dispatcher {
  const active = new Map<Active, Promise<Outcome>>();

  const send = (run: Active, input: RunInput): void => {
    if (input.type === 'cancel') run.cancelling.abort(new Cancelled());
    run.supervised?.input(input);
  };

  const carryOut = async (run: Active, asked: DaemonRunRequest, front: Front): Promise<Outcome> => {
    const { config } = library.state();
    const bounds = config.values.history;
    let cwd = asked.cwd ?? homeDir();
    try {
      cwd = asked.cwd ?? (await startingDirectory(paths, config));
      const prepared = await prepareRun({ ...asked, cwd }, library);
      if ('help' in prepared) return showHelp(prepared.help, front);
      const job: Job = {
        target: prepared.target,
        request: prepared.request,
        config: snapshotConfig(prepared.config),
        interactive: front.interactive,
        passphrase: givenPassphrase(),
      };
      const { info } = job.target;
      // An edit changes the target, and so gets a fresh runner.
      const owner = JSON.stringify(job.target);
      for (let tries = 0; tries < MAX_TRIES; tries++) {
        const runner = await pool.acquire({ owner, signal: run.cancelling.signal });
        const worker = (): number => runner.pid;
        run.journal = openJournal({
          paths,
          bounds,
          info,
          request: job.request,
          dotenv: prepared.config.env,
          worker,
        });
        run.supervised = supervise(runner, job, run.journal, front);
        const outcome = await run.supervised.outcome;
        if (outcome) return outcome;
      }
      throw new HubError(
        'failed',
        `${MAX_TRIES} processes in a row died before the command could start`,
      );
    } catch (error) {
      const secrets = knownSecrets(library.state().config.env);
      for (const secret of secrets) front.conceal?.(secret);
      const { mask } = createMasker(secrets);
      const outcome = failedOutcome(error, mask);
      const info = { name: mask(asked.command) };
      openJournal({ paths, bounds, info, request: { front: asked.front, cwd } }).finish(outcome);
      front.emit({ type: 'done', outcome });
      return outcome;
    }
  };

  return {
    run(request, front) {
      const run: Active = { cancelling: new AbortController() };
      front.listen((input) => send(run, input));
      const outcome = carryOut(run, request, front).finally(() => active.delete(run));
      active.set(run, outcome);
      return outcome;
    },
    cancel(id) {
      const run = [...active.keys()].find(({ journal }) => journal?.id() === id);
      if (run) send(run, { type: 'cancel' });
      return run !== undefined;
    },
    cancelAll() {
      for (const run of active.keys()) send(run, { type: 'cancel' });
      return Promise.all(active.values());
    },
  };
}
