import type { Registry } from '../catalog/registry.ts';
import type { Given } from '../catalog/syntax/argv.ts';
import type { Target } from '../catalog/typescript/load.ts';
import type { Problem } from '../protocol/command-info.ts';
import { prepareRun } from '../run/prepare.ts';
import type { RunRequest } from '../run/request.ts';
import { HubError } from '../system/errors.ts';
import { warn } from '../system/warn.ts';
import type { Environment } from './environment.ts';
import { print, printJson, printProblems } from './print.ts';
import { runHere } from './run.ts';

/** What a file of src/builtins/ may export as `configFaults`, for all its commands. */
export interface ConfigFaults {
  /** They run on the defaults while the config is broken. */
  tolerateError?: boolean;
  hideWarnings?: boolean;
}

async function reportConfigFaults({ builtin }: Target, environment: Environment): Promise<void> {
  const { warnings, error } = environment.configFaults();
  if (!error && warnings.length === 0) return;
  const exports = builtin ? await environment.builtins.load(builtin) : {};
  const { configFaults } = exports as { configFaults?: ConfigFaults };
  if (error && !configFaults?.tolerateError) throw error;
  if (!configFaults?.hideWarnings) printProblems(warnings);
}

function problemsIn(file: string | undefined, { folders }: Registry): Problem[] {
  const entry = folders.flatMap(({ files }) => files).find((each) => each.file === file);
  return entry?.details().problems ?? [];
}

/** The command may be one of a project that is not trusted yet, or of a config that is broken. */
function explainUnknown(error: unknown, environment: Environment): never {
  if (!(error instanceof HubError) || error.kind !== 'unknown') throw error;
  const faults = environment.configFaults();
  printProblems(faults.warnings);
  throw faults.error ?? error;
}

/** `hub NAME …`, or a choice in the terminal picker. `leading` is as for `prepareRun`. */
export async function runCall(
  asked: RunRequest,
  leading: Given[],
  environment: Environment,
): Promise<number> {
  const prepared = await prepareRun(asked, environment, leading).catch((error: unknown) =>
    explainUnknown(error, environment),
  );
  if ('help' in prepared) {
    print(1, `${prepared.help}\n`);
    return 0;
  }
  const { target, request, registry } = prepared;
  const { name, file } = target.info;
  for (const rival of registry.rivals(name)) {
    warn(`duplicate name '${name}': running the one in ${file}, not ${rival}`);
  }
  await reportConfigFaults(target, environment);
  // A header that was passed over may be the one that would have asked first.
  if (target.script) printProblems(problemsIn(file, registry));
  if (!prepared.dryRun) return runHere(environment, prepared);

  const { formatPlan, planRun } = await import('./dry-run.ts');
  const plan = await planRun(target.info, request.input ?? {}, {
    ...prepared,
    paths: environment.paths,
  });
  if (request.json) printJson(plan);
  else print(1, `${formatPlan(plan)}\n`);
  return 0;
}
