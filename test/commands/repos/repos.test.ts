import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeWith } from '../../support/needs.ts';
import { standIn } from '../../support/stand-in.ts';
import { gitHome } from './git-home.ts';

describeWith(['git'], 'repo commands', () => {
  test('list-dirty-repos counts uncommitted, unpushed and unpulled work', async () => {
    const { home, repo, git, commit, pushElsewhere } = gitHome();
    repo('me/clean');
    repo('me/edited');
    home.write('src/me/edited/README', 'changed');
    home.write('src/me/edited/new\nfile', '');
    commit(repo('me/ahead'), 'a');
    git(repo('me/branched'), 'switch', '-c', 'idea');
    commit(home.path('src/me/branched'), 'a');
    repo('me/behind');
    pushElsewhere('me/behind', 'b');
    git(home.dir, 'init', 'src/me/empty');
    git(home.path('src/me/empty'), 'remote', 'add', 'origin', home.path('nowhere'));
    home.write('.config/hub/repos.org', '* me/absent\n');

    const counts = (rows) =>
      Object.fromEntries(rows.map((r) => [r.name, [r.uncommitted, r.unpushed, r.behind]]));
    const local = { 'me/edited': [2, 0, 0], 'me/ahead': [0, 1, 0], 'me/branched': [0, 1, 0] };
    expect(counts(await home.json(['list-dirty-repos']))).toEqual(local);

    const { stdout, stderr, exitCode } = await home.hub(['list-dirty-repos', '--fetch', '--json']);
    expect(counts(JSON.parse(stdout))).toEqual({ ...local, 'me/behind': [0, 0, 1] });
    expect(stderr).toContain(
      `me/absent: there is no git repository in ${home.path('src/me/absent')}`,
    );
    expect(stderr).toContain('me/empty: fatal:');
    expect(exitCode).toBe(0);
  });

  test('update-repos only fast-forwards, and loses no work', async () => {
    const { home, repo, git, commit, pushElsewhere } = gitHome();
    git(home.dir, 'config', '--global', 'merge.autoStash', 'true');
    for (const name of ['me/behind', 'me/blocked', 'me/diverged']) {
      repo(name);
      pushElsewhere(name, 'README');
    }
    repo('me/current');
    git(repo('me/detached'), 'switch', '--detach');
    home.write('src/me/blocked/README', 'mine');
    commit(home.path('src/me/diverged'), 'other');

    expect(await home.json(['update-repos'])).toEqual([
      { name: 'me/behind', result: 'updated by 1 commit' },
      { name: 'me/blocked', result: 'skipped: uncommitted changes are in the way' },
      { name: 'me/current', result: 'up to date' },
      { name: 'me/detached', result: 'skipped: no upstream' },
      { name: 'me/diverged', result: 'skipped: diverged from origin/main' },
    ]);
    const readmes = ['behind', 'blocked', 'diverged'].map((name) =>
      home.read(`src/me/${name}/README`),
    );
    expect(readmes).toEqual(['README', 'mine', 'first']);

    rmSync(home.path('remotes/me/behind.git'), { recursive: true });
    expect(await home.hub(['update-repos', 'behind', 'me/current'])).toMatchObject({
      exitCode: 1,
      stdout: 'me/current: up to date',
      stderr: expect.stringContaining('me/behind: fatal:'),
    });
  });

  test('clone appends to repos.org once, and nothing when it fails', async () => {
    const { home, remote } = gitHome();
    home.config(
      `repo_roots = ["~/src"]\n[settings.clone]\nurl = "${home.path('remotes')}/{repo}.git"`,
    );
    const org = '.config/hub/repos.org';
    home.write(org, '#+TITLE: Mine\n');
    remote('me/one');

    expect((await home.hub(['clone', 'me/one'])).stdout).toContain('Cloned me/one');
    expect((await home.hub(['clone', 'me/one'])).stdout).toContain('already');
    await home.hub(['clone', `file://${remote('you/two')}`, '~/my two', '--watch']);
    expect([home.read('src/me/one/README'), home.read('my two/README')]).toEqual([
      'first',
      'first',
    ]);
    const saved = home.read(org);
    expect(saved).toMatch(
      /^#\+TITLE: Mine\n+\* me\/one\n+\* you\/two\n.*:watching: +true\n.*:directory: +~\/my two\n/is,
    );

    expect((await home.hub(['clone', 'me/one', 'again'])).stderr).toContain('already stands for');
    expect((await home.hub(['watch-repo', '~/my two'])).stdout).toBe('Watching you/two');
    expect((await home.hub(['clone', 'me/missing'])).stderr).toContain('does not exist');
    expect((await home.hub(['clone', 'me/..'])).stderr).toContain("cannot tell a repo's name");
    expect(home.read(org)).toBe(saved);
  });

  test('watched repos bring a reminder, until it is snoozed or they are unwatched', async () => {
    const { home, repo, commit } = gitHome();
    const notify = standIn(home, 'notify-send');
    const remind = async () => {
      expect(await home.hub(['repo-reminder', 'check'])).toMatchObject({ exitCode: 0, stdout: '' });
      return notify.calls().length;
    };
    commit(repo('me/one'), 'a');
    commit(repo('me/other'), 'a');
    expect(await remind()).toBe(0);

    const watched = await home.hub(['watch-repo', '.'], { cwd: home.path('src/me/one') });
    expect(watched.stdout).toBe('Watching me/one');
    expect(await home.json(['list-dirty-repos', '--watched'])).toMatchObject([{ name: 'me/one' }]);
    expect(await remind()).toBe(1);
    expect(notify.calls()[0].join()).toMatch(/A watched repo is dirty,me\/one: 1 unpushed\n\n/);

    await home.hub(['repo-reminder', 'snooze', '2h']);
    expect(await remind()).toBe(1);
    await home.hub(['repo-reminder', 'snooze', '0s']);
    expect(await remind()).toBe(2);
    await home.hub(['unwatch-repo', 'one/']);
    expect(await remind()).toBe(2);
    expect((await home.hub(['unwatch-repo', 'me/typo'])).stderr).toContain(
      "no known repo is called 'me/typo'",
    );
  });
});
