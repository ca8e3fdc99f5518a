import { hasImportedModules } from '../../catalog/typescript/evaluate.ts';

/** Each run leaves some 60 KB behind, which V8 is slow to give back. */
const MAX_RUNS = 100;
const MAX_GROWTH_BYTES = 32 * 1024 * 1024;

const countListeners = (): number =>
  process.eventNames().reduce((sum, name) => sum + process.listenerCount(name), 0);

/**
 * Call it before any command has run. The function that it gives puts the directory, the umask and
 * the environment back, and says whether the runner is fit to repeat its command.
 */
export function noteFreshState(): () => boolean {
  const env = { ...process.env };
  const cwd = process.cwd();
  // Node tells the mask only when it is set.
  const umask = process.umask(0o077);
  process.umask(umask);
  const listeners = countListeners();
  const memory = process.memoryUsage.rss();
  let runs = 0;

  return () => {
    for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
    Object.assign(process.env, env);
    process.chdir(cwd);
    process.umask(umask);
    process.exitCode = undefined;
    return (
      ++runs < MAX_RUNS &&
      !hasImportedModules() &&
      countListeners() === listeners &&
      process.memoryUsage.rss() - memory < MAX_GROWTH_BYTES
    );
  };
}
