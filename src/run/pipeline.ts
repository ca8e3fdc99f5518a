import { formatArgv, type Given } from '../catalog/syntax/argv.ts';
import { parseCommandLine } from '../catalog/syntax/shared-flags.ts';
import type { Target } from '../catalog/typescript/load.ts';
import type { CommandInfo } from '../protocol/command-info.ts';
import type { Outcome } from '../protocol/run.ts';
import { afterReads } from '../system/after-reads.ts';
import { HubError } from '../system/errors.ts';
import { installation } from '../system/installation.ts';
import { toContent, toData } from './content.ts';
import { desktopContext } from './context/desktop-context.ts';
import { openCommand, runCommand } from './invoke.ts';
import { assertAvailable, loadCurrent } from './load.ts';
import { ViewLeft } from './open-views.ts';
import { exitedOutcome, failedOutcome } from './outcome.ts';
import { openScope, type RunScope, type ScopeSetup } from './scope.ts';

/** How long a cancelled command has to tidy up. */
export const CLEAN_UP_MS = 1000;

export interface RunSetup extends ScopeSetup {
  /** The command; its input is `request.input`. */
  target: Target;
}

export interface Run {
  /** It is also the front's last event, and rejects only if the front cannot show that. */
  outcome: Promise<Outcome>;
  /** Ends the run with an error that nothing in it caught. */
  fail(error: unknown): void;
}

/** The run happens, and is recorded, in the new terminal, which stays open after a failure. */
async function runInTerminal(scope: RunScope, info: CommandInfo, input: Given): Promise<void> {
  assertAvailable(scope, info);
  // The new terminal would run what is left of the line, and show no form.
  if (scope.request.mistake) throw new HubError('usage', scope.request.mistake);
  const hold = '"$@" || { printf "\\nPress Enter to close. "; read -r _; }';
  const hub = [process.execPath, installation.cli, ...(scope.request.yes ? ['--yes'] : []), 'run'];
  const words = [...info.name.split(' '), ...formatArgv(info.fields, input)];
  await desktopContext(scope).launch(['sh', '-c', hold, 'sh', ...hub, ...words], {
    terminal: true,
  });
}

/** Settles as `work` does, or with the reason once the run is aborted and has tidied up. */
function untilAborted(scope: RunScope, work: Promise<unknown>): Promise<unknown> {
  const { signal, mayCleanUp } = scope;
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    signal.addEventListener('abort', () => {
      timer = setTimeout(() => reject(signal.reason), mayCleanUp() ? CLEAN_UP_MS : 0);
    });
    work
      .catch(async (error: unknown) => {
        // A signal that failed a blocking call, by ending its program, has yet to be heard.
        await new Promise<void>(afterReads);
        throw error;
      })
      .finally(() => {
        clearTimeout(timer);
        signal.throwIfAborted();
      })
      .then(resolve, reject);
  });
}

async function loadAndRun(scope: RunScope, target: Target): Promise<unknown> {
  const { input = {}, written, mistake } = scope.request;
  // The words were read by the index, from which the loaded command may differ.
  const inputFor = (info: CommandInfo): Given =>
    info === target.info || !written || mistake
      ? input
      : { ...parseCommandLine(info, written.words).given, ...written.named };
  if ((target.info.terminal || target.asksOthers) && scope.host.lacksTerminal?.()) {
    const { info } = target.asksOthers ? await loadCurrent(scope, target) : target;
    if (info.terminal) return runInTerminal(scope, info, inputFor(info));
  }
  const frame = await openCommand(scope, target);
  return runCommand(frame, inputFor(frame.info));
}

async function conclude(scope: RunScope, target: Target): Promise<Outcome> {
  const result = await untilAborted(scope, loadAndRun(scope, target));
  const value = scope.request.json ? toData(result) : undefined;
  return { ...exitedOutcome(Number(process.exitCode ?? 0)), content: toContent(result), value };
}

/** The one way that a command runs, whichever front asked for it. */
export function startRun(setup: RunSetup): Run {
  const { journal, front } = setup;
  const scope = openScope(setup);
  const run = async (): Promise<Outcome> => {
    const outcome = await conclude(scope, setup.target).catch((error: unknown) =>
      // An extension's view has no other end than being left.
      error instanceof ViewLeft && setup.target.extension
        ? { ...exitedOutcome(0), left: true }
        : failedOutcome(error, scope.masked),
    );
    await scope.end();
    journal?.finish?.(outcome);
    front.emit({ type: 'done', outcome });
    return outcome;
  };
  return { outcome: run(), fail: scope.abort };
}
