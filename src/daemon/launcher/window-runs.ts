import type { PickerRequest } from '../../protocol/launcher.ts';
import type { Paths } from '../../system/paths.ts';
import type { Dispatcher } from '../dispatcher.ts';
import type { Library } from '../library.ts';
import type { DaemonRunRequest } from '../service.ts';
import { launchRow, RECORD_AFTER_MS } from './launch-row.ts';
import type { PickerHost } from './picker-host.ts';
import type { Presence, Stage } from './stage.ts';

type Choice = Extract<PickerRequest, { type: 'run' }>;

interface Setup {
  paths: Paths;
  library: Library;
  dispatcher: Dispatcher;
  stage: Stage;
  host: PickerHost;
}

/** Starts the runs of the search, the keys and the tray. */
export function createWindowRuns({ paths, library, dispatcher, stage, host }: Setup) {
  const titleOf = (command: string): string =>
    library.state().registry.find(command)?.title ?? command;
  const start = (request: DaemonRunRequest, presence: Presence, token?: string): void =>
    void dispatcher.run(request, stage.front(titleOf(request.command), presence, token));

  async function launch(choice: Choice, askForRows: () => Promise<void>): Promise<void> {
    const { token, invocation, chosen } = choice;
    const front = stage.front(titleOf(invocation.command), 'left', token);
    const left = new Promise<void>((resolve) => front.listen(() => resolve()));
    await askForRows();
    const row = chosen && (await host.launchOf(invocation.command, chosen.id));
    setTimeout(host.noteChoice, RECORD_AFTER_MS, choice);
    if (row) return front.emit({ type: 'done', outcome: await launchRow(paths, row, left) });
    // The row or its command has changed since it was listed.
    await left;
    await dispatcher.run({ ...invocation, front: 'launcher' }, front);
  }

  return {
    start,
    /** `askForRows` settles once the commands have been asked for this opening's rows. */
    async choose(choice: Choice, askForRows: () => Promise<void>): Promise<void> {
      if (choice.launch) return launch(choice, askForRows);
      start({ ...choice.invocation, front: 'launcher' }, 'shown', choice.token);
      setImmediate(() => host.noteChoice(choice));
    },
  };
}
