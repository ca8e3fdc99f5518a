import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testHome } from '../../support/home.ts';

/** A test home with a repo root at ~/src, and bare remotes under ~/remotes. */
export function gitHome() {
  const home = testHome({ GIT_CONFIG_NOSYSTEM: '1' });
  home.config('repo_roots = ["~/src"]');
  home.write(
    '.gitconfig',
    '[user]\nname = A\nemail = a@example.test\n[init]\ndefaultBranch = main',
  );

  const git = (cwd: string, ...args: string[]) =>
    execFileSync('git', args, { cwd, env: home.env, encoding: 'utf8', stdio: 'pipe' }).trimEnd();

  function commit(dir: string, file: string, text = file) {
    writeFileSync(join(dir, file), text);
    git(dir, 'add', '--all');
    git(dir, 'commit', '-m', `Write ${file}`);
  }

  function pushElsewhere(name: string, file: string, text = file) {
    commit(home.path(`elsewhere/${name}`), file, text);
    git(home.path(`elsewhere/${name}`), 'push', 'origin', 'HEAD');
  }

  function remote(name: string) {
    const path = home.path(`remotes/${name}.git`);
    git(home.dir, 'init', '--bare', path);
    git(home.dir, 'clone', path, `elsewhere/${name}`);
    pushElsewhere(name, 'README', 'first');
    return path;
  }

  function repo(name: string) {
    git(home.dir, 'clone', remote(name), `src/${name}`);
    return home.path(`src/${name}`);
  }

  return { home, git, commit, pushElsewhere, remote, repo };
}
