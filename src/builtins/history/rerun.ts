/** Runs a recorded command again, and never with input that the history has masked or left out. */
import { stampSecret } from '../../catalog/index/variables.ts';
import type { Given } from '../../catalog/syntax/argv.ts';
import type { Hub } from '../../run/builtin.ts';
import { withStore } from '../../run/store/database.ts';
import { lostInputOf } from '../../run/store/history.ts';
import type { LostInput, RunRow } from '../../run/store/runs.ts';
import { HubError } from '../../system/errors.ts';
import { MASK, spellings } from '../../system/masker.ts';
import type { Paths } from '../../system/paths.ts';
import { knownSecrets } from '../../system/secret-variables.ts';

/** For a run from before losses were recorded. */
function presumedLost(input: Given): LostInput {
  const masked = Object.keys(input).filter((key) => JSON.stringify(input[key]).includes(MASK));
  return Object.fromEntries(masked.map((key) => [key, null]));
}

/** The value that had this stamp, if the secret of a variable makes it so again. */
function unmasked(value: unknown, stamp: string, paths: Paths): unknown {
  const parts = JSON.stringify(value).split(MASK);
  const json = knownSecrets()
    .flatMap(spellings)
    .map((secret) => parts.join(JSON.stringify(secret).slice(1, -1)))
    .find((guess) => stampSecret(guess, paths) === stamp);
  return json && JSON.parse(json);
}

export async function runAgain(hub: Hub, run: RunRow): Promise<unknown> {
  const { command, cwd } = run;
  const lost = withStore(hub.paths, (db) => lostInputOf(db, run.id)) ?? presumedLost(run.input);
  const input = Object.fromEntries(
    Object.entries(run.input).filter(([key]) => !Object.hasOwn(lost, key)),
  );
  const fields = (await hub.registry()).find(command)?.fields ?? [];
  const missing: string[] = [];
  for (const { key, name, secret, env } of fields.filter(({ key }) => Object.hasOwn(lost, key))) {
    const stamp = lost[key];
    const value = stamp ? unmasked(run.input[key], stamp, hub.paths) : undefined;
    if (value !== undefined) input[key] = value;
    else if (!(secret && env && process.env[env])) missing.push(name);
  }
  if (missing.length === 0) return hub.become({ command, input, cwd });

  const mistake = `${missing.join(' and ')} could not be stored, being secret or too long`;
  if (hub.interactive) return hub.become({ command, input, cwd, mistake });
  const hint = `Run 'hub ${command}' with the whole input.`;
  throw new HubError('usage', `${command}: ${mistake}`, { hint });
}
