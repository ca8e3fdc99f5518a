/** A row that says what to launch is started by the daemon itself: no runner, no command's code. */
import { setTimeout as delay } from 'node:timers/promises';
import type { Entry } from '../../api/command.ts';
import type { Config } from '../../config/load.ts';
import { createLaunch } from '../../desktop/launch.ts';
import type { CommandInfo } from '../../protocol/command-info.ts';
import type { Outcome } from '../../protocol/run.ts';
import { openJournal } from '../../run/journal.ts';
import { exitedOutcome, failedOutcome } from '../../run/outcome.ts';
import type { Paths } from '../../system/paths.ts';

/** Writing to the history would compete with the program's start. */
export const RECORD_AFTER_MS = 40;

export interface LaunchRow {
  info: CommandInfo;
  input: Entry['input'];
  launch: NonNullable<Entry['launch']>;
  config: Config;
  cwd: string;
}

/** Records it as a run of its command. `left` settles once the focus is back. */
export async function launchRow(
  paths: Paths,
  { info, input, launch: { argv, ...options }, config, cwd }: LaunchRow,
  left: Promise<void>,
): Promise<Outcome> {
  const launch = createLaunch(config, cwd, { ...config.env, ...process.env }, left);
  const ended = launch(argv, options).then(() => exitedOutcome(0), failedOutcome);
  await delay(RECORD_AFTER_MS);
  const request = { front: 'launcher', cwd } as const;
  const journal = openJournal({
    paths,
    bounds: config.values.history,
    info,
    request,
    dotenv: config.env,
  });
  const isSecret = (key: string): boolean =>
    info.fields.some((field) => field.key === key && field.secret);
  const given = Object.fromEntries(Object.entries(input).filter(([key]) => !isSecret(key)));
  const secretKeys = Object.keys(input).filter(isSecret);
  if (info.record !== false) journal.begin({ command: info.name, cwd, input: given, secretKeys });
  const outcome = await ended;
  journal.finish(outcome);
  return outcome;
}
