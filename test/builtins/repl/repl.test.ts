import * as fs from 'node:fs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { createHome } from '../../support/home.ts';
import { describeWith } from '../../support/needs.ts';

const home = createHome({ NO_COLOR: '1' });
afterAll(home.remove);

const greeter = (word) => `export default defcom({
  name: 'greet', summary: '',
  args: { who: z.string() }, flags: { loud: z.boolean().default(false) },
  run: ({ who, loud }) => \`${word}, \${who}\${loud ? '!' : ''}\`,
});`;
home.command('greet.ts', greeter('Hello'));
home.command(
  'spin.ts',
  `export default defcom({ name: 'spin', summary: '', run() { for (console.log(4e3); ; ); } });`,
);
home.command(
  'sum.ts',
  `export default defcom({ name: 'math add-up', summary: '', args: { terms: z.array(z.number()) },
    run: ({ terms }) => terms.reduce((a, b) => a + b) });`,
);

test('a pipe is evaluated entry by entry, past errors', async () => {
  const entries = [
    ['const n: number = await Promise.resolve(20)'],
    ['const n = 21'],
    ['n * 2', '42'],
    ['_ + 1', '43'],
    ['-1', '-1'],
    ['Array.of<number>(1)', '[ 1 ]'],
    ['function twice(text: string) {\n  return `${text}\n${text}`\n}'],
    ['twice("a")', "'a\\na'"],
    ['{ a: 1n, b: NaN }', '{ a: 1n, b: NaN }'],
    ['nope'],
    ['1 +* 2'],
    ["greet('-x', { loud: true })", "'Hello, -x!'"],
    ['greet()'],
    ['await math.addUp(1, 2) + await commands["math add-up"]({ terms: [3] })', '6'],
    ["run('greet Ada --loud')", "'Hello, Ada!'"],
    ["import path, { sep as slash } from 'node:path'"],
    ["path.basename('a' + slash + 'b')", "'b'"],
    [
      "export const draft = defcom({ name: 'd', summary: '', args: { n: z.number() }, run: ({ n }) => -n })",
    ],
    ['run(draft, 3)', '-3'],
    ['ctx.sh`echo hi`', "{ stdout: 'hi', stderr: '', exitCode: 0 }"],
    ["void Promise.reject(new Error('stray'))"],
    [
      'await new Promise((done) => setTimeout(done, 5, Symbol.iterator))',
      'Symbol(Symbol.iterator)',
    ],
  ];
  const input = entries.map(([entry]) => entry).join('\n');
  const { stdout, stderr, exitCode } = await home.hub(['repl'], { input });
  expect(stdout.split('\n')).toEqual(entries.flatMap(([, result]) => result ?? []));
  expect(stderr).toMatch(/nope is not defined\n.*SyntaxError.*\n.*greet: missing.*stray/s);
  expect(exitCode).toBe(0);
});

test('import loads a TypeScript helper, afresh each time', async () => {
  const helper = home.command('_helper.ts', 'export const n: number = z.number().parse(1);');
  home.write('slow.ts', "export default await Promise.resolve<string>('late');");
  home.write('data.json', '{ "n": 3 }');
  home.write('old.cjs', 'module.exports = () => 4;');
  const input = `import { n } from './_helper.ts'; n
    require('node:fs').writeFileSync(${JSON.stringify(helper)}, 'export const n: number = 2')
    (await import('./_helper')).n
    import slow from './slow.ts'; [slow, 'import(', { import() {} }.import.name]
    import data from './data.json'; import old from './old.cjs'; data.n + old()
    import './gone.ts'`;
  const { stdout, stderr } = await home.hub(['repl'], { input });
  expect(stdout).toBe("1\n2\n[ 'late', 'import(', 'import' ]\n7");
  expect(stderr).toContain(`cannot find ${home.path('gone.ts')}`);
});

test.each([
  [["(await greet('Ada')).toUpperCase()"], { stdout: 'HELLO, ADA', exitCode: 0 }],
  [['{ front: ctx.front }', '--json'], { stdout: '{"front":"cli"}' }],
  [['ctx.sh`sh -c ${"exit 7"}`'], { exitCode: 7 }],
  [['(1 +'], { exitCode: 1, stderr: expect.stringContaining('SyntaxError') }],
])('hub eval %j', async (args, expected) => {
  expect(await home.hub(['eval', ...args])).toMatchObject(expected);
});

describeWith(['tmux'], 'in a terminal', () => {
  const tmux = (...args) => home.exec('tmux', args);
  const screen = async () => (await tmux('capture-pane', '-p')).stdout.trimEnd();
  const shows = (pattern) =>
    vi.waitFor(async () => expect(await screen()).toMatch(pattern), { timeout: 20_000 });
  const press = (...keys) => tmux('send-keys', ...keys);
  const enter = (text) => tmux('send-keys', '-l', `${text}\r`);

  beforeAll(async () => {
    await tmux('-f', '/dev/null', 'new-session', '-d', '-y', '200', 'bash --norc');
    await enter('hub repl');
    await shows(/hub>$/);
  });
  afterAll(() => tmux('kill-server'));

  test('edited commands reload, even through a kept function', async () => {
    await enter('const kept = greet');
    await enter("kept('Ada')");
    await shows(/'Hello, Ada'\nhub>$/);
    home.command('greet.ts', greeter('Goodbye'));
    await enter("kept('Ada')");
    await shows(/'Goodbye, Ada'\nhub>$/);
  });

  test('prompts get the keys, and Escape ends only the entry', async () => {
    await enter("ctx.pick(['ap' + 'ple', 'pe' + 'ar'])");
    await shows(/pear/);
    await enter('pea');
    await shows(/'pear'\nhub>$/);
    await enter("ctx.ask('Na' + 'me')");
    await shows(/Name/);
    await press('Escape');
    await shows(/cancelled\nhub>$/);
  });

  test.each([
    ['a busy loop', 'for (console.log(1e3); ; );', /1000$/],
    [
      'a program',
      "ctx.sh({ stdout: 'inherit' })`sh -c ${'echo $((3 * 1000)); sleep 60'}`",
      /3000$/,
    ],
    ['a command that loops', 'await spin()', /4000$/],
    ['a wait', 'console.log(2e3); await new Promise(() => {})', /2000$/],
  ])('Ctrl+C stops %s', async (_, entry, started) => {
    await enter(entry);
    await shows(started);
    await press('C-c');
    await shows(/000\n.*cancelled\nhub>$/);
  });

  test('a blocking program gives its own result after Ctrl+C stopped another', async () => {
    await enter("ctx.sh.sync({ stdout: 'inherit' })`sh -c ${'echo $((5 * 1000)); sleep 60'}`");
    await shows(/5000$/);
    await press('C-c');
    await shows(/5000\n.*cancelled\nhub>$/);
    await enter('ctx.sh.sync`expr 6000 + 1`.stdout');
    await shows(/'6001'\nhub>$/);
  });

  test('it goes on after Ctrl+Z and fg', async () => {
    await press('C-z');
    await shows(/Stopped/);
    await enter('fg');
    await shows(/hub>$/);
    await enter('6 * 7');
    await shows(/42\nhub>$/);
  });

  test('Tab completes, and history outlasts the process', async () => {
    await press('ctx.fro', 'Tab');
    await shows(/hub> ctx.front$/);
    await press('Enter');
    await shows(/'cli'\nhub>$/);
    await enter(' "unsaved"');
    await shows(/'unsaved'\nhub>$/);
    await press('C-d');
    await shows(/[$#]$/);
    await enter('echo "left $?"; hub repl');
    await shows(/left 0\n.*\nhub>$/);
    await press('Up');
    await shows(/hub> ctx.front$/);
    expect(fs.statSync(home.path('.local/share/hub/repl-history')).mode & 0o777).toBe(0o600);
  });
});
