import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testHome } from '../../support/home.ts';

/** A test home with a repo root at ~/src, and bare remotes under ~/remotes. */
export function gitHome() {
  const home = testHome({ GIT_CONFIG_NOSYSTEM: '1', GIT_TEMPLATE_DIR: '' });
  home.config('repo_roots = ["~/src"]');
  home.write(
    '.gitconfig',
    '[user]\nname = A\nemail = a@example.test\n[init]\ndefaultBranch = main\n[maintenance]\nauto = false\n',
  );

  const git = (cwd: string, ...args: string[]) =>
    execFileSync('git', args, { cwd, env: home.env, encoding: 'utf8', stdio: 'pipe' }).trimEnd();

  function commit(dir: string, file: string, text = file) {
    writeFileSync(join(dir, file), text);
    git(dir, 'add', '--all');
    git(dir, 'commit', '-m', `Write ${file}`);
  }

  git(home.dir, 'init', 'seed');
  commit(home.path('seed'), 'README', 'first');

  function pushElsewhere(name: string, file: string, text = file) {
    const dir = home.path(`elsewhere/${name}`);
    if (!existsSync(dir)) git(home.dir, 'clone', `remotes/${name}.git`, dir);
    commit(dir, file, text);
    git(dir, 'push', 'origin', 'HEAD');
  }

  function remote(name: string) {
    const path = home.path(`remotes/${name}.git`);
    git(home.dir, 'clone', '--bare', 'seed', path);
    return path;
  }

  function repo(name: string) {
    git(home.dir, 'clone', remote(name), `src/${name}`);
    return home.path(`src/${name}`);
  }

  return { home, git, commit, pushElsewhere, remote, repo };
}
