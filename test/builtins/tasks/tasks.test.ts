import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { findTask } from '../../../src/builtins/tasks/find-task.ts';
import { wordsFrom } from '../../../src/builtins/tasks/form.ts';
import { inLauncher } from '../../catalog/launcher.ts';
import { SAVED_FORMS } from '../../catalog/saved-forms.ts';
import { createHome } from '../../support/home.ts';
import { describeWith } from '../../support/needs.ts';
import { JUST } from '../../support/test-cache.ts';

const JUSTFILE = `set positional-arguments
stamp := \`touch evaluated\`
mod docker
[private]
mod internal
alias g := greet

# Say hello
greet who greeting="Hello":
    @echo "$2, $1"

[doc('Where it runs')]
build:
    @pwd

[arg('level', long)]
[arg('force', long, value='yes')]
tune level force='no' *files:
    @echo "$@"

[confirm('Really wipe?')]
wipe:
    @echo wiped

reset: wipe

_helper:
    @exit 9
`;

describeWith([JUST, 'make', 'npm', 'tmux'], 'project tasks', () => {
  const home = createHome({ SHELL: '/bin/sh', npm_config_update_notifier: 'false' });
  const cwd = home.path('app/src/deep');
  const hub = (...args: string[]) => home.hub(args, { cwd });

  beforeAll(() => {
    symlinkSync(JUST, home.path('bin/just'));
    vi.stubEnv('PATH', home.env.PATH);
    mkdirSync(cwd, { recursive: true });
    home.write('app/justfile', JUSTFILE);
    home.write('app/docker.just', '# Start it\nup:\n    @echo up\n');
    home.write('app/internal.just', 'inner:\n    @true\n');
    home.write(
      'app/Makefile',
      'X := $(shell touch evaluated)\nbuild: ## Compile\n\t@echo make $(CC)\n',
    );
    home.write(
      'app/package.json',
      JSON.stringify({ scripts: { 'test:unit': 'printf "<%s>"', fail: 'exit 5' } }),
    );
    home.write('app/bb.edn', '{:tasks {tidy {:doc "Tidy up" :task (println 1)}}}');
  });
  afterAll(async () => {
    await home.exec('tmux', ['kill-server']);
    await home.remove();
    vi.unstubAllEnvs();
  });

  test('are listed from a subfolder, and none of their code runs', async () => {
    const rows = await home.json(['tasks'], { cwd });
    expect(rows.map(({ runner, name, summary }) => `${runner} ${name} ${summary}`.trim())).toEqual([
      'just build Where it runs',
      'just greet Say hello',
      'just reset',
      'just tune',
      'just wipe',
      'just docker::up Start it',
      'npm test:unit printf "<%s>"',
      'npm fail exit 5',
      'make build Compile',
      'bb tidy Tidy up',
    ]);
    expect(existsSync(home.path('app/evaluated'))).toBe(false);
  });

  test.each([
    [['build'], home.path('app')],
    [['g', 'a b $(c)'], 'Hello, a b $(c)'],
    [['docker::up'], 'up'],
    [['docker', 'up'], 'up'],
    [['docker'], 'up'],
    [['tune', '--level', '3', 'x'], '3 no x'],
    [['--yes', 'reset'], 'wiped'],
    [['--runner', 'make', 'build', 'CC=tcc'], 'make tcc'],
    [['test:unit', '--watch', 'a b'], '<--watch><a b>'],
  ])('hub task %j', async (args, lastLine) => {
    const { stdout, exitCode } = await hub('task', ...args);
    expect([stdout.split('\n').at(-1), exitCode]).toEqual([lastLine, 0]);
  });

  test.each([
    [['_helper'], 9, 'exit code 9'],
    [['fail'], 5, ''],
    [['greet'], 2, 'missing <who>\nUsage: hub task greet <who> [greeting]'],
    [['gret'], 127, "Did you mean 'greet'?"],
    [['reset'], 1, 'Really wipe?'],
    [['--project-dir', 'gone', 'build'], 1, 'there is no folder'],
    [[], 2, 'hub tasks'],
  ])('hub task %j exits %d', async (args, code, complaint) => {
    const { stderr, exitCode } = await hub('task', ...args);
    expect(stderr).toContain(complaint);
    expect(exitCode).toBe(code);
  });

  test('a task starts in a tmux session, with its words intact', async () => {
    const screen = async () =>
      (await home.exec('tmux', ['capture-pane', '-p', '-t', '=app:'])).stdout;
    for (const who of ["it's #(x);", 'again']) {
      expect((await hub('task', '--in-tmux', 'greet', who)).exitCode).toBe(0);
      await expect.poll(screen).toContain(`Hello, ${who}\n[exit 0]`);
    }
  });

  describe('in the launcher', () => {
    const launcher = inLauncher(home);
    const projectDir = cwd;

    test('the picker leads to a form of the parameters', async () => {
      const { prompts, output } = await launcher.run('task', { projectDir }, [
        { kind: 'pick', rows: [3], query: '' },
        { kind: 'form', values: { level: '2', force: true, files: ['-a', 'b'] } },
      ]);
      expect(prompts).toMatchObject([
        { kind: 'pick', preview: true },
        {
          kind: 'form',
          fields: [{ key: 'files' }, { key: 'level', required: true }, { type: 'boolean' }],
        },
      ]);
      expect(output).toBe('2 yes -a b\n');
    });

    test("a dependency's question is asked", async () => {
      const { prompts, output, outcome } = await launcher.run(
        'task',
        { projectDir, name: 'reset' },
        [{ kind: 'confirm', yes: false }],
      );
      expect([prompts[0]?.message, output, outcome.status]).toEqual([
        'Really wipe?',
        '',
        'cancelled',
      ]);
    });
  });

  test.each(Object.entries(SAVED_FORMS))('a justfile saved as %s', async (form, save) => {
    const root = home.path(form);
    home.write(`${form}/justfile`, save('# Grüß\nhi:\n    @echo hi\n'));
    const { task } = await findTask(['hi'], { start: root, cache: home.path('cache') });
    expect([task?.summary, await task?.definition()]).toEqual([
      'Grüß',
      '# Grüß\nhi:\n    @echo hi',
    ]);
  });
});

test('a default that only just can work out is never replaced by an empty word', () => {
  const parameters = ['a', 'b'].map((name) => ({ name, required: false, list: false }));
  expect(wordsFrom(parameters, { a: '1' })).toEqual(['1']);
  expect(() => wordsFrom(parameters, { b: '1' })).toThrow("'a' needs a value");
});
