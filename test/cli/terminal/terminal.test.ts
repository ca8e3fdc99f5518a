import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createHome, type Home } from '../../support/home.ts';
import { describeWith } from '../../support/needs.ts';
import { openShell } from './tmux.ts';

const COMMANDS = `
import { readFileSync, writeFileSync } from 'node:fs';
const fruit = ['apple', 'banana', 'cherry'];
const command = (name, run, more = {}) => defcom({ name, summary: 'About ' + name, run, ...more });
export default [
  command('greet', ({ who, loud }) => (loud ? 'HELLO ' : 'Hello ') + who, {
    args: { who: z.string().describe('Whom to greet') },
    flags: { loud: z.boolean().default(false).meta({ short: 'l' }) },
  }),
  command('serve', (input) => JSON.stringify(input), {
    args: { port: z.number(), branch: z.string().meta({ choices: () => ['main', 'develop'] }) },
  }),
  command('login', async (_, ctx) => {
    process.stdout.write('unfinished');
    const name = await ctx.ask('Name?', { validate: (text) => (text ? undefined : 'Say something') });
    const word = await ctx.ask('Password?', { secret: true });
    return [name, word.length, await ctx.confirm('Sure?')].join(' ');
  }),
  command('basket', async (_, ctx) => {
    const items = ctx.front === 'cli' && !process.stdin.isTTY ? readFileSync(0, 'utf8').trim().split('\\n') : fruit;
    return 'took ' + (await ctx.pick(items, { multiple: true, preview: (item) => 'all about ' + item }));
  }),
  command('nested', (_, ctx) => ctx.pick(fruit, { next: (item) => ctx.ask('How many ' + item + '?') })),
  command('pantry', (_, ctx) => {
    let stock = [...fruit, 'date'];
    return ctx.pick(() => stock, { multiple: true, actions: [
      { title: 'Label', key: 'Ctrl+O', run: (item) => ctx.ask('Label for ' + item + '?') },
      { title: 'Restock', key: 'Ctrl+R', run: () => { stock = ['fig', 'kiwi', ...fruit, 'date']; } },
    ] }).then((items) => 'took ' + items);
  }),
  command('trickle', async ({ endless }, ctx) => 'took ' + await ctx.pick(async function* () {
    yield 'old-maintenance';
    await new Promise((resolve) => setTimeout(resolve, 100));
    yield 'main';
    if (endless) await new Promise(() => {});
  }), { flags: { endless: z.boolean() } }),
  command('hostile', (_, ctx) => ctx.pick(['\\x1b]2;owned\\x07\\x1b[?1049l', '日本語'.repeat(30)])),
  command('doomed', (_, ctx) => {
    writeFileSync('pid', String(process.pid));
    process.on('SIGUSR2', () => {
      if (process.env.END === 'exit') process.exit(7);
      throw new Error('out of the blue');
    });
    return ctx.pick(fruit);
  }),
  command('hasty', (_, ctx) => ctx.pick(fruit), { timeout: 1500 }),
  command('chatty', async (_, ctx) => {
    writeFileSync('pid', String(process.pid));
    process.on('SIGUSR2', () => ctx.log('meanwhile'));
    return ctx.ask('Well?');
  }),
  command('handover', async (_, ctx) => {
    await ctx.ask('First?');
    await ctx.sh({ stdio: 'inherit' })\`sh -c \${'echo reading; read line; echo "got $line"'}\`;
  }),
];`;

describeWith(['tmux', 'bash'], 'the terminal', () => {
  let home: Home;
  beforeAll(async () => {
    home = createHome();
    home.command('all.ts', COMMANDS);
    await home.hub(['list']);
  });
  afterAll(() => home.remove());

  test('bare hub previews help, follows a resize, and runs the choice', async () => {
    const shell = await openShell(home);
    await shell.guarded('hub', 'hub ❯');
    await shell.keys('greet');
    await shell.sees(/▌ greet +About greet[\s\S]*─\n[\s\S]*Whom to greet/);
    await shell.tmux('resize-window', '-x', '130', '-y', '20');
    await shell.sees(/│ .*Whom to greet/);
    await shell.keys(' Ada -l', 'Enter');
    await shell.expectRestored(0);
    expect(await shell.history()).toMatch(/^\$ .*\nHELLO Ada\nexit 0\n\$$/);
  });

  test.each([
    ["greet O'Brien -l", "a ' quote is never closed", "HELLO O'Brien"],
    ['greet Ada --lod', "unknown option '--lod'. Did you mean '--loud'?", 'Hello Ada'],
  ])('%s opens the form with the error and what was typed', async (line, error, result) => {
    const shell = await openShell(home);
    await shell.run('hub', 'hub ❯');
    await shell.run(line, `? greet\n  ✗ ${error}\n❯ who`);
    await shell.keys('Enter');
    await shell.sees(result);
  });

  test.each([
    ['greet --help', 'Usage: hub greet', 0],
    ['login --now', "unknown option '--now'", 2],
  ])('%s runs nothing, and prints %j', async (line, shown, code) => {
    const shell = await openShell(home);
    await shell.guarded('hub', 'hub ❯');
    await shell.keys(line, 'Enter');
    await shell.expectRestored(code);
    await shell.sees(shown);
  });

  test('a run that times out at a prompt says so', async () => {
    const shell = await openShell(home);
    await shell.guarded('hub hasty', 'exit 124');
    await shell.expectRestored(124);
    expect(await shell.screen()).toMatch(/hub: .*timed out.*\nexit 124/s);
  });

  test('Ctrl+C ends a command that loops while its prompt is open', async () => {
    const preview = "() => { require('node:fs').writeFileSync('looping', '1'); for (;;); }";
    const run = `(_, ctx) => ctx.pick(['one'], { preview: ${preview} })`;
    home.command('loop.ts', `export default defcom({ name: 'loop', summary: '', run: ${run} });`);
    const shell = await openShell(home);
    await shell.keys('hub loop; echo "exit $?"', 'Enter');
    await expect.poll(() => home.read('looping')).toBe('1');
    await shell.keys('C-c');
    await shell.sees(/exit 130$/m);
    await shell.run('echo $((6 * 7))nd', '42nd');
  });

  test('SIGTERM ends a loop in the background, and leaves the terminal to the shell', async () => {
    const run = "() => { require('node:fs').writeFileSync('behind', '1'); for (;;); }";
    home.command('job.ts', `export default defcom({ name: 'job', summary: '', run: ${run} });`);
    const shell = await openShell(home);
    await shell.keys('set -b; hub job &', 'Enter');
    await expect.poll(() => home.read('behind')).toBe('1');
    await shell.run('kill $!', 'Exit 143');
  });

  test('keys typed before hub has started reach the search, and then the form', async () => {
    const shell = await openShell(home);
    await shell.keys('hub', 'Enter');
    await shell.sees('hub ❯');
    await shell.keys('greet', 'Enter', 'Ada', 'Enter');
    await shell.sees('Hello Ada');
    await shell.keys('echo $((6 * 7))nd; until [ -e go ]; do sleep 0.05; done; hub', 'Enter');
    await shell.sees('42nd');
    await shell.keys('greet', 'Enter', 'Bob', 'Enter');
    await shell.sees('\nBob');
    home.write('go', '');
    await shell.sees('Hello Bob');
  });

  test.each(['trickle', 'trickle --endless'])(
    'Enter typed ahead of %s takes the best match, not the first',
    async (line) => {
      const shell = await openShell(home);
      await shell.run('hub', 'hub ❯');
      await shell.keys('-l', `${line}\rmain\r`);
      await shell.sees('took main\n');
    },
  );

  test('questions leave one line each, and no secret', async () => {
    const shell = await openShell(home);
    await shell.run('hub login', '? Name?');
    await shell.keys('Enter');
    await shell.sees('✗ Say something');
    await shell.tmux('set-buffer', '日本\n');
    await shell.tmux('paste-buffer', '-p');
    await shell.sees('Name? 日本');
    expect(await shell.tmux('display', '-p', '#{cursor_x}')).toBe('12');
    await shell.keys('Enter', 'hunter2');
    await shell.sees('Password? •••••••');
    await shell.keys('Enter');
    await shell.sees('[No]');
    await shell.keys('y');
    await expect
      .poll(shell.history)
      .toBe(
        [
          '$ hub login',
          'unfinished',
          '✓ Name? 日本',
          '✓ Password? ••••••',
          '✓ Sure? Yes',
          '日本 7 true',
          '$',
        ].join('\n'),
      );
  });

  test('a form shows errors and computed choices, and survives being narrowed', async () => {
    const shell = await openShell(home);
    await shell.run('hub serve', '❯ port');
    await shell.keys('x', 'Enter');
    await shell.sees(/▌ main\n +develop/);
    await shell.keys('dev', 'Enter');
    await shell.sees(/❯ port\* +x\n +✗ .*number/);
    await shell.tmux('resize-window', '-x', '40');
    await shell.keys('BSpace', '80', 'Enter');
    await expect
      .poll(shell.history)
      .toBe('$ hub serve\n✓ serve  port 80  branch develop\n{"port":80,"branch":"develop"}\n$');
  });

  test('a pick works between two pipes', async () => {
    const shell = await openShell(home);
    await shell.guarded("printf 'a\\nb\\nc\\n' | hub basket | cat >out", 'all about a');
    await shell.keys('Tab', 'C-j', 'Tab');
    await shell.sees('3/3 (2)');
    await shell.keys('Enter');
    await shell.expectRestored(0);
    expect(home.read('out')).toBe('took a,c\n');
  });

  test('Escape steps back to the list, and then cancels', async () => {
    const shell = await openShell(home);
    await shell.guarded('hub nested', '▌ apple');
    await shell.keys('C-n', 'Enter');
    await shell.sees('How many banana?');
    await shell.keys('Escape');
    await shell.sees('▌ banana');
    await shell.keys('Escape');
    await shell.expectRestored(130);
  });

  test('ticks outlast Escape from an action, and follow rows that an action moves', async () => {
    const shell = await openShell(home);
    await shell.run('hub pantry', '4/4');
    await shell.keys('Tab', 'C-n', 'Tab', 'C-o');
    await shell.sees('Label for apple?');
    await shell.keys('Escape');
    await shell.sees('4/4 (2)');
    await shell.keys('C-r');
    await shell.sees('6/6 (2)');
    await shell.keys('Enter');
    await shell.sees('took apple,cherry');
  });

  test('rows cannot steer the terminal, and NO_COLOR is obeyed', async () => {
    const shell = await openShell(home, { columns: 41 });
    await shell.run('NO_COLOR=1 hub hostile', /▌ �\]2;owned.*\n {2}(日本語){6}…\n/);
    expect(await shell.tmux('display', '-p', '#{alternate_on} #{pane_title}')).toMatch(
      /^1 (?!owned)/,
    );
    expect(await shell.screen('-e')).not.toMatch(/\x1b\[(\d+;)*(3[0-8]|9\d)[;m]/);
  });

  test('a program that runs after a prompt has the keyboard to itself', async () => {
    const shell = await openShell(home);
    await shell.run('hub handover', 'First?');
    await shell.run('x', 'reading');
    await shell.run('hello', 'got hello\n$');
  });

  test('output goes above an open prompt', async () => {
    const shell = await openShell(home);
    await shell.run('hub chatty', '? Well?');
    await shell.keys('so');
    await shell.sees('Well? so');
    process.kill(Number(home.read('pid')), 'SIGUSR2');
    await expect.poll(shell.history).toBe('$ hub chatty\nmeanwhile\n? Well? so');
  });

  test('an alias set in the action panel works at once', async () => {
    const shell = await openShell(home);
    onTestFinished(() => void home.config(''));
    await shell.run('hub', 'hub ❯');
    await shell.keys('greet');
    await shell.sees('▌ greet');
    await shell.keys('C-t', 'alias', 'Enter', 'qq', 'Enter');
    await shell.sees("'qq' now runs greet");
    await shell.keys('C-u', 'qq Ada', 'Enter');
    await shell.sees('Hello Ada');
  });

  test('F4 opens the source in this terminal', async () => {
    const shell = await openShell(home);
    home.write('bin/editor', '#!/bin/sh\necho "editing $*"', 0o755);
    await shell.run('EDITOR=editor hub', 'hub ❯');
    await shell.keys('greet', 'F4');
    await shell.sees(/editing .*all\.ts/);
  });

  test('Ctrl+Z gives the terminal back until fg', async () => {
    const shell = await openShell(home);
    await shell.run('hub basket', '▌ apple');
    await shell.keys('ch', 'C-z');
    await shell.sees(/^\$ hub basket\n+\[1\]\+ +Stopped/);
    await shell.run('fg', '▌ cherry');
    await shell.keys('Enter');
    await shell.sees('took cherry');
  });

  test.each([
    ['Ctrl+C', '', undefined, 130],
    ['SIGTERM', '', 'SIGTERM', 143],
    ['process.exit', 'END=exit', 'SIGUSR2', 7],
    ['an uncaught exception', '', 'SIGUSR2', 1],
  ])('the terminal is restored after %s', async (_, env, signal, code) => {
    const shell = await openShell(home);
    await shell.guarded(`${env} hub doomed`, '▌ apple');
    if (signal) process.kill(Number(home.read('pid')), signal);
    else await shell.keys('C-c');
    await shell.expectRestored(code);
    if (code === 1) await shell.sees('out of the blue');
  });

  test('hub ends when its terminal is closed', async () => {
    const shell = await openShell(home);
    await shell.run('hub doomed', '▌ apple');
    await shell.tmux('respawn-pane', '-k', 'cat');
    const state = () => home.exec('ps', ['-o', 'stat=', '-p', home.read('pid')]);
    await expect.poll(async () => (await state()).stdout).toMatch(/^(Z.*)?$/);
  });
});
