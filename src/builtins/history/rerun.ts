/** Runs a recorded command again, and never with input that the history has masked or left out. */

import type { Given } from '../../catalog/syntax/argv.ts';
import type { FieldInfo } from '../../protocol/command-info.ts';
import type { Hub } from '../../run/builtin.ts';
import { withStore } from '../../run/store/database.ts';
import { lostInputOf } from '../../run/store/history.ts';
import { remake } from '../../run/store/recipe.ts';
import type { LostInput, RunRow } from '../../run/store/runs.ts';
import { HubError } from '../../system/errors.ts';
import { MASK } from '../../system/masker.ts';

/** For a run from before losses were recorded, when it took a secret field to mask an input. */
function presumedLost(input: Given, fields: FieldInfo[]): LostInput {
  if (!fields.some(({ secret }) => secret)) return {};
  const masked = Object.keys(input).filter((key) => JSON.stringify(input[key]).includes(MASK));
  return Object.fromEntries(masked.map((key) => [key, null]));
}

export async function runAgain(hub: Hub, run: RunRow): Promise<unknown> {
  const { command, cwd } = run;
  const fields = (await hub.registry()).find(command)?.fields ?? [];
  const lost =
    withStore(hub.paths, (db) => lostInputOf(db, run.id)) ?? presumedLost(run.input, fields);
  const input = Object.fromEntries(
    Object.entries(run.input).filter(([key]) => !Object.hasOwn(lost, key)),
  );
  const missing: string[] = [];
  for (const { key, name, secret, env } of fields.filter(({ key }) => Object.hasOwn(lost, key))) {
    const recipe = lost[key];
    const value = recipe ? remake(recipe, hub.paths) : undefined;
    if (value !== undefined) input[key] = value;
    else if (!(secret && env && process.env[env])) missing.push(name);
  }
  if (missing.length === 0) return hub.become({ command, input, cwd });

  const mistake = `${missing.join(' and ')} could not be stored, being secret or too long`;
  if (hub.interactive) return hub.become({ command, input, cwd, mistake });
  const hint = `Run 'hub ${command}' with the whole input.`;
  throw new HubError('usage', `${command}: ${mistake}`, { hint });
}
