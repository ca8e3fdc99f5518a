import { existsSync, symlinkSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createHome } from '../../support/home.ts';
import { describeWith } from '../../support/needs.ts';
import { JUST, OTHER_RUNNERS, PNPM, YARN } from '../../support/test-cache.ts';

const SHOW = 'printf "<%s>" "$PWD" "$INIT_CWD" "$MODE"';
const manifest = JSON.stringify({ license: 'MIT', scripts: { show: SHOW } });

const FILES = {
  'j/justfile': `mod a\nmod b\nalias up := b::up\nmode := "debug"
show:\n  @echo {{mode}} $PWD {{invocation_directory()}}
[no-cd]\nhere:\n  @pwd\nbuild:\n  @echo outer\n`,
  'j/a.just': '[confirm("a?")]\nup:\n  @echo a\n',
  'j/b.just': '[confirm("b?")]\nup:\n  @echo b\n',
  'j/web/package.json': '{"scripts":{"build":"echo inner"}}',
  'j/broken/package.json': '{',
  'm/Makefile':
    'mode = debug\nshow:\n\t@echo $(mode)\nclean:\n\t@echo outer\n$(shell echo made):\n\t@echo $@\n',
  'm/docs/Makefile': '%:\n\t@echo sphinx $@\n',
  'npm/package.json': manifest,
  'pnpm/package.json': manifest,
  'pnpm/pnpm-lock.yaml': '',
  'yarn/package.json': manifest,
  'yarn/yarn.lock': '',
  'deno/deno.jsonc': '{"tasks":{"show":"echo $PWD $INIT_CWD $MODE"}}',
  'task/Taskfile.yml': `version: '3'\nvars: { X: { sh: touch ~/ran } }\ntasks:
  show: 'echo $PWD {{.USER_WORKING_DIR}} {{.MODE}} {{.CLI_ARGS}}'
  'say:*': 'echo {{index .MATCH 0}}'
  wipe: { prompt: "Sure?", cmd: echo wiped }\n`,
  'mise/mise.toml': `[tasks]\nshow = 'echo $PWD $MISE_ORIGINAL_CWD $MODE'
wipe = { confirm = "Sure?", run = "echo wiped" }\n`,
};

const home = createHome({
  npm_config_update_notifier: 'false',
  DENO_NO_UPDATE_CHECK: '1',
  MISE_OFFLINE: '1',
  MISE_DISABLE_UPDATE_WARNING: '1',
});

beforeAll(() => {
  home.env.MISE_TRUSTED_CONFIG_PATHS = home.dir;
  for (const [name, path] of Object.entries({ just: JUST, pnpm: PNPM, yarn: YARN })) {
    symlinkSync(path, home.path(`bin/${name}`));
  }
  for (const [path, text] of Object.entries(FILES)) {
    home.write(path, text);
    home.write(`${path.split('/')[0]}/sub/.keep`, '');
  }
  home.write(
    'mise/mise-tasks/db/reset.sh',
    '#!/bin/sh\n#MISE description="Reset"\necho reset\n',
    0o755,
  );
});
afterAll(home.remove);

/** From one folder, hub's words and a shell line for the runner itself give the same result. */
function agrees(cases: [folder: string, words: string, line: string][]) {
  test.each(cases)('in %s, hub task %s is %s', async (folder, words, line) => {
    const options = { cwd: home.path(folder) };
    const ours = await home.hub(['task', ...words.split(' ')], options);
    const theirs = await home.exec('sh', ['-c', line], options);
    const printed = ({ stdout }) => stdout.replace(/Done in .*/, '');
    expect([printed(ours), ours.exitCode], ours.stderr).toEqual([printed(theirs), 0]);
    expect(theirs.stdout).not.toBe('');
  });
}

describeWith([JUST, PNPM, YARN, 'make', 'npm'], 'a task runs as its own tool would run it', () => {
  agrees([
    ['j/sub', 'here', 'just here'],
    ['j/web', 'show', 'just show'],
    ['j/web', 'build', 'npm run build'],
    ['j/web', '--runner just build', 'just build'],
    ['j/sub', 'mode=release show', 'just mode=release show'],
    ['m', 'mode=release show', 'make mode=release show'],
    ['m', 'made', 'make made'],
    ['m/docs', 'html', 'make html'],
    ['m/docs', 'clean', 'make clean'],
    ['npm/sub', 'MODE=x show -u', 'MODE=x npm run show -- -u'],
    ['pnpm/sub', 'MODE=x show -u', 'MODE=x pnpm run show -u'],
    ['yarn/sub', 'MODE=x show -u', 'MODE=x yarn run show -u'],
  ]);

  test("an alias belongs to its own module's recipe, whose question is the one asked", async () => {
    const rows = await home.json(['tasks'], { cwd: home.path('j') });
    expect(rows.filter(({ aliases }) => aliases.includes('up'))).toMatchObject([{ name: 'b::up' }]);
  });

  test('nested projects are listed with their folders', async () => {
    const { stdout } = await home.hub(['tasks'], { cwd: home.path('j/web') });
    expect(stdout).toMatch(/build\s+npm\s+\.\s+echo inner\nbuild\s+just\s+\.\./);
  });

  test("a parent's task does not run in place of one in a broken file", async () => {
    const { stdout, stderr } = await home.hub(['task', 'build'], { cwd: home.path('j/broken') });
    expect([stdout, stderr]).toEqual(['', expect.stringContaining('package.json:1')]);
  });

  test('listing a Taskfile runs none of its variables', async () => {
    expect(await home.json(['tasks'], { cwd: home.path('task') })).toHaveLength(3);
    expect(existsSync(home.path('ran'))).toBe(false);
  });
});

describeWith(Object.values(OTHER_RUNNERS), 'deno, Task and mise', () => {
  beforeAll(() => {
    for (const [name, path] of Object.entries(OTHER_RUNNERS))
      symlinkSync(path, home.path(`bin/${name}`));
  });

  agrees([
    ['deno/sub', 'MODE=x show a', 'MODE=x deno task show a'],
    ['task/sub', 'MODE=x show -v', 'task show MODE=x -- -v'],
    ['task', 'show MODE=y', 'task show MODE=y'],
    ['task', 'say:hi', 'task say:hi'],
    ['task', '--yes wipe', 'task --yes wipe'],
    ['mise/sub', 'MODE=x show a -v', 'MODE=x mise run show a -v'],
    ['mise', 'db:reset', 'mise run db:reset'],
    ['mise', '--yes wipe', 'mise --yes run wipe'],
  ]);
});
