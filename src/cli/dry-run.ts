import type { Registry } from '../catalog/registry.ts';
import { commandLine, type Given, parseArgv } from '../catalog/syntax/argv.ts';
import type { Config } from '../config/load.ts';
import type { CommandInfo } from '../protocol/command-info.ts';
import { gather } from '../run/input/input.ts';
import { describeNeed, planNeeds } from '../run/plan.ts';
import { HubError } from '../system/errors.ts';
import { MASK } from '../system/masker.ts';
import type { Paths } from '../system/paths.ts';

interface Known {
  paths: Paths;
  registry: Registry;
  config: Config;
}

/** A row of `hub run --dry-run --json`. */
export interface PlanRow {
  name: string;
  file: string;
  /** With variables and defaults applied, and fields marked `secret` masked. */
  input: Given;
  /** What it would ask for. */
  missing: string[];
  confirm: boolean;
  line: string;
}

function planRow(info: CommandInfo, given: Given, known: Known): PlanRow {
  const why = known.registry.unavailable(info);
  if (why) throw new HubError('unavailable', `'${info.name}' ${why}`);
  const gathered = gather(info, given, known.config);
  const input: Given = {};
  for (const { key, secret, default: fallback } of info.fields) {
    const value = gathered.get(key)?.raw ?? fallback;
    if (value !== undefined) input[key] = secret ? MASK : value;
  }
  const missing = info.fields.filter(({ key, required }) => required && !gathered.has(key));
  return {
    name: info.name,
    file: info.file,
    input,
    missing: missing.map(({ key }) => key),
    confirm: Boolean(info.confirm),
    line: commandLine(info, input),
  };
}

/** What a call would run, in order. It comes from the index, so no command is run. */
export async function planRun(info: CommandInfo, given: Given, known: Known): Promise<PlanRow[]> {
  for (const [name, value] of Object.entries(known.config.env)) process.env[name] ??= value;
  const steps = await planNeeds(info, known.registry, known.config, ({ target }) =>
    describeNeed(known, target),
  );
  const needs = steps.map(({ target, argv }) =>
    planRow(target.info, parseArgv(target.info.fields, argv).given, known),
  );
  return [...needs, planRow(info, given, known)];
}

export function formatPlan(rows: PlanRow[]): string {
  const lines = rows.map(({ line, missing, confirm }) => {
    const asks = [...missing, ...(confirm ? ['confirmation'] : [])];
    return `hub ${line}${asks.length > 0 ? `  # asks for ${asks.join(', ')}` : ''}`;
  });
  return lines.join('\n');
}
