import type { Context, Repo } from 'hub';
import { type Git, gitIn } from './_git.ts';

const AT_ONCE = 8;

export interface Survey<T> {
  /** In the order of the repos. */
  results: { repo: Repo; value: T }[];
  /** A line for each repo that failed. */
  failures: string[];
}

/** Works on several repos at a time, with progress. One that fails stops no other. */
export async function eachRepo<T>(
  repos: readonly Repo[],
  ctx: Context,
  work: (git: Git, repo: Repo) => Promise<T>,
): Promise<Survey<T>> {
  const results: Survey<T>['results'] = [];
  const failures: string[] = [];
  const queue = repos.entries();
  let done = 0;
  async function worker(): Promise<void> {
    for (const [index, repo] of queue) {
      try {
        results[index] = { repo, value: await work(gitIn(repo, ctx), repo) };
      } catch (error) {
        ctx.signal.throwIfAborted();
        failures[index] = `${repo.name}: ${(error as Error).message.split('\n')[0]}`;
      }
      ctx.progress({ done: ++done, total: repos.length, message: repo.name });
    }
  }
  // With a bar on show, the launcher stays open while git runs.
  if (repos.length > 0) ctx.progress({ done, total: repos.length });
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
  return { results: results.filter(Boolean), failures: failures.filter(Boolean) };
}
