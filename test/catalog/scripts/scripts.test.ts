import { copyFileSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { identify, isAlive } from '../../../src/system/processes.ts';
import { which } from '../../../src/system/which.ts';
import { createHome, testHome } from '../../support/home.ts';
import { inLauncher } from '../launcher.ts';
import { SAVED_FORMS } from '../saved-forms.ts';

const home = createHome();
const COMMANDS = '.config/hub/commands';
const PRINT_ARGS = `for word in "$@"; do printf '<%s>' "$word"; done; echo`;

const script = (path: string, body: string, mode = 0o755) =>
  home.write(`${COMMANDS}/${path}`, `#!/bin/sh\n${body}\n`, mode);
const raycast = (name: string, headers: string[], body: string) =>
  script(
    `ray/${name}.sh`,
    [...headers.map((line) => `# @raycast.${line}`), body].join('\n'),
    0o644,
  );
const savedName = (form: string) => `saved-${Object.keys(SAVED_FORMS).indexOf(form)}`;

beforeAll(() => {
  home.config('command_dirs = ["~/bin2/deep", "~/bin2/", "~/bin2"]\n');
  script('words.sh', PRINT_ARGS);
  script('filter', 'tr a-z A-Z; pwd; exit 7');
  script('vpn/up.sh', 'echo vpn');
  script('db/up.sh', 'echo db');
  script('notes.sh', 'echo never', 0o644);
  script('x.template.sh', '# @raycast.title Template');
  script('typo.sh', '# @hub.sumary Oops\necho runs');
  script(
    'leaves.sh',
    '(until [ -e go ]; do sleep 0.05; done; echo late; touch lived) &\necho done',
  );
  script('slow.sh', '# @hub.timeout 1s\necho $$ > slow.pid; exec sleep 60');
  home.write(`${COMMANDS}/README.md`, '# @hub.title Example\n', 0o755);
  home.write(`${COMMANDS}/lost.sh`, '#!/usr/bin/env no-such-interpreter\n', 0o755);
  home.write(`${COMMANDS}/plain.js`, '#!/usr/bin/env node\nconsole.log(process.argv[2])', 0o755);
  home.write('bin2/deep/words', '#!/bin/sh\necho other\n', 0o755);
  home.write('bin2/cleanup.js', `require('fs').writeFileSync('${home.path('cleaned')}', '')`);
  mkdirSync(home.path('bin2/native'));
  copyFileSync(which('printf') ?? '', home.path('bin2/native/printf'));
  raycast(
    'search',
    [
      'title Search',
      'argument1 { "type": "text", "placeholder": "query", "percentEncoded": true, }',
      'argument2 { "type": "dropdown", "placeholder": "site", "data": [{"title": "A", "value": "a"}], "optional": true }',
      'argument3 { "type": "password", "placeholder": "token", "optional": true }',
    ],
    `${PRINT_ARGS}; pwd`,
  );
  raycast('wipe', ['title Wipe', 'needsConfirmation true', 'currentDirectoryPath ~/bin2'], 'pwd');
  for (const mode of ['fullOutput', 'compact', 'silent', 'inline']) {
    const body = `echo run >> ~/${mode}.log; echo first; echo last; echo; exit \${1:-0}`;
    raycast(mode, [`title ${mode}`, `mode ${mode}`, 'refreshTime 1h'], body);
  }
  home.write('bin/notify-send', '#!/bin/sh\necho "$@" >> ~/notified\n', 0o755);
  home.write(`${COMMANDS}/saved/_lib.sh`, 'word=héllo\n');
  for (const [form, save] of Object.entries(SAVED_FORMS)) {
    const text = '#!/bin/sh\n# @hub.title Sävé\n. "$(dirname "$0")/_lib.sh"\necho "$word $1"\n';
    home.write(`${COMMANDS}/saved/${savedName(form)}.sh`, save(text), 0o755);
  }
});
afterAll(home.remove);

test('what counts as a script, and under which name', async () => {
  const { stdout, stderr } = await home.hub(['list', '--all', '--json']);
  const rows = JSON.parse(stdout).filter((row) => row.source === 'script');
  expect(rows.map((row) => row.name).join(', ')).toBe(
    'compact, db up, deep words, filter, fullOutput, inline, leaves, lost, plain, printf, saved-0, saved-1, saved-2, saved-3, saved-4, search, silent, slow, typo, vpn up, wipe, words',
  );
  expect(rows.filter((row) => row.unavailable)).toMatchObject([
    { name: 'lost', unavailable: 'needs no-such-interpreter, which is not installed' },
  ]);
  expect(rows.filter((row) => row.title === 'Sävé')).toHaveLength(5);
  expect(stderr.split('\n')).toEqual([
    expect.stringContaining('notes.sh: is not executable'),
    expect.stringContaining("typo.sh:2: @hub.sumary: unknown header. Did you mean 'summary'?"),
  ]);
  expect(existsSync(home.path('cleaned'))).toBe(false);
});

describe('in a shell', () => {
  test.each([
    [['words', '-v', 'a b', '$(x)', '', '--json'], '<-v><a b><$(x)><><--json>'],
    [['words', '--json', 'a'], '"<a>"'],
    [['db', 'up'], 'db'],
    [['deep', 'words'], 'other'],
    [['plain', 'x'], 'x'],
    [['printf', '%s!', 'x'], 'x!'],
    [['silent'], 'first\nlast\n'],
    [['search', 'a&b c'], `<a%26b%20c><><>\n${home.path(`${COMMANDS}/ray`)}`],
    [['wipe', '--yes'], home.path('bin2')],
    ...Object.keys(SAVED_FORMS).map((form) => [[savedName(form), 'you'], 'héllo you']),
  ])('hub %j', async (args, stdout) => {
    expect(await home.hub(args)).toMatchObject({ stdout, stderr: '', exitCode: 0 });
  });

  test('stdin, the folder and the exit code pass through', async () => {
    expect(await home.hub(['filter'], { input: 'abc\n' })).toMatchObject({
      stdout: `ABC\n${home.dir}`,
      stderr: '',
      exitCode: 7,
    });
  });

  test.each([
    [['search'], 'missing <query>'],
    [['search', 'q', 'b'], '<site>'],
    [['wipe'], '--yes'],
  ])('hub %j does not run', async (args, complaint) => {
    const { stdout, stderr, exitCode } = await home.hub(args);
    expect({ stdout, exitCode }).toEqual({ stdout: '', exitCode: 2 });
    expect(stderr).toContain(complaint);
  });

  test('a time limit ends the script', async () => {
    expect((await home.hub(['slow'])).exitCode).toBe(124);
    await expect.poll(() => isAlive(identify(Number(home.read('slow.pid'))) ?? '')).toBe(false);
  });
});

describe('in the launcher', () => {
  const launcher = inLauncher(home);

  test('each mode shows its part of the output', async () => {
    const text = (text: string) => ({ output: '', outcome: { content: { text } } });
    expect(await launcher.run('fullOutput')).toMatchObject({ output: 'first\nlast\n\n' });
    expect(await launcher.run('compact')).toMatchObject(text('last'));
    expect(await launcher.run('inline')).toMatchObject(text('first'));
    expect(await launcher.run('silent')).toEqual({
      output: '',
      prompts: [],
      outcome: { status: 'ok', exitCode: 0 },
    });
    expect(home.read('notified')).toContain('silent last');
    expect((await launcher.run('compact', { args: ['3'] })).outcome).toMatchObject({
      exitCode: 3,
      failure: { message: 'last' },
    });
  });

  test('an inline line stands in its row, and is kept until it is due', async () => {
    const before = home.read('inline.log');
    expect(await launcher.entry('inline', 'first')).toMatchObject({ id: 'inline' });
    expect(home.read('inline.log')).toBe(before);
  });

  test('the run ends with the script, and its background child lives on', async () => {
    expect(await launcher.run('leaves')).toMatchObject({ output: 'done\n' });
    home.write('go', '');
    await expect.poll(() => existsSync(home.path('lived'))).toBe(true);
  });
});

test('a folder of command_dirs that holds the commands folder adds only the rest', async () => {
  const own = testHome();
  own.config('command_dirs = ["~/dotfiles"]');
  own.write('dotfiles/hub/inner.sh', '#!/bin/sh\n', 0o755);
  own.write('dotfiles/outer.sh', '#!/bin/sh\n', 0o755);
  symlinkSync(own.path('dotfiles/hub'), own.path(COMMANDS));
  const scripts = (await own.json(['list'])).filter((row) => row.source === 'script');
  expect(scripts.map((row) => row.name)).toEqual(['inner', 'outer']);
});

test('a script finds hub where PATH has none', async () => {
  const bare = testHome({ PATH: '/usr/bin:/bin' });
  bare.write(
    `${COMMANDS}/choose`,
    '#!/bin/sh\nprintf "a\\nbc\\n" | hub dmenu -filter b -dump\n',
    0o755,
  );
  expect((await bare.hub(['choose'])).stdout).toBe('bc');
});

test('a header counts however far down it is, but not in the load of an archive', async () => {
  const own = testHome();
  const filler = '# filler\n'.repeat(40_000);
  const load = 'exit\n\0\n# @hub.title Packed\n';
  own.write(
    `${COMMANDS}/long`,
    `#!/bin/sh\n${filler}# @hub.confirm Sure?\necho ran\n${load}`,
    0o755,
  );
  expect(await own.hub(['long'])).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('Sure?'),
  });
  expect(JSON.stringify(await own.json(['list']))).not.toContain('Packed');
});

test('a run from a shell names a header that was passed over', async () => {
  const own = testHome();
  own.write(`${COMMANDS}/wipe`, '#!/bin/sh\n# @hub.confrim Sure?\necho ran\n', 0o755);
  const stderr = expect.stringMatching(/wipe:2: @hub.confrim: .*'confirm'/);
  expect(await own.hub(['wipe'])).toMatchObject({ stdout: 'ran', stderr });
});
