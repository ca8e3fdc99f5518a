import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Context, Repo } from 'hub';

/** Runs git in one repo and gives its output. A failure carries git's own words. */
export type Git = (...args: string[]) => Promise<string>;

const FETCH_LIMIT_MS = 120_000;

const ENV = {
  // Many run at once, often with nobody watching: none may ask for a password, or take a lock
  // that the user's own git then trips over.
  GIT_TERMINAL_PROMPT: '0',
  GIT_OPTIONAL_LOCKS: '0',
  // Set inside a git hook, where they would turn every repo into that one.
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
};

export function isCloned({ directory }: { directory: string }): boolean {
  return existsSync(join(directory, '.git'));
}

export function gitIn(repo: Repo, ctx: Context): Git {
  return async (...args) => {
    // Without this check, git would answer for a repo further up, such as a dotfiles home.
    if (!isCloned(repo)) throw new Error(`there is no git repository in ${repo.directory}`);
    const timeout = args[0] === 'fetch' ? FETCH_LIMIT_MS : 0;
    const sh = ctx.sh({ cwd: repo.directory, env: ENV, stdin: 'ignore', reject: false, timeout });
    const { failed, stdout, stderr, shortMessage } = await sh`git ${args}`;
    ctx.signal.throwIfAborted();
    if (failed) throw new Error(stderr.trim() || stdout.trim() || shortMessage);
    return stdout;
  };
}
