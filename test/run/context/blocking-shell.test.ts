/** `ctx.sh.sync` starts its program in a way of its own, and must give what execa's own would. */
import { $ } from 'execa';
import { expect, test } from 'vitest';
import { testHome } from '../../support/home.ts';

const script = (text: string, options = '{}') =>
  `sh(${options})('sh', ['-c', ${JSON.stringify(text)}])`;

const CALLS = [
  script('echo out; echo err >&2; exit 3', '{ all: true }'),
  script('kill -s USR2 $$'),
  script('cat', "{ input: 'é\\nb', lines: true }"),
  script('wc -c', '{ input: new Uint8Array(3e6) }'),
  script('cat'),
  script('printf ab', "{ encoding: 'buffer' }"),
  script('seq 100000 | tail -n 50000'),
  script('echo three >&3', "{ stdio: ['ignore', 'ignore', 2, 'pipe'] }"),
  script('echo a', '{ stdout: function* (line) { yield line + line; } }'),
  script('echo a', '{ stderr: process.stderr }'),
  script(
    'pwd; echo "$A ${B-unset}"',
    "{ cwd: new URL('file:///usr'), env: { A: 1, B: undefined } }",
  ),
  script('echo "${HOME-unset}"', '{ extendEnv: false, env: {} }'),
  script('echo a; exec sleep 60', "{ timeout: 500, killSignal: 'SIGKILL' }"),
  script('echo abcdef; exec sleep 60', '{ maxBuffer: 3 }'),
  script('sleep 0.1; echo a', '{ maxBuffer: 0, timeout: 2 ** 31 + 5 }'),
  script('true', "{ cwd: '/no/such' }"),
  "sh({ shell: true })('echo a | tr a b')",
  "sh('no-such-program')",
  "sh('/')",
];

const ALL = `[${CALLS.join(',\n')}].map((result) => Object.fromEntries(
  ['stdio', 'all', 'exitCode', 'signal', 'failed', 'timedOut', 'isMaxBuffer', 'code']
    .map((key) => [key, require('node:util').inspect(result[key], { maxStringLength: null })])))`;

test("it gives the results that execa gives, and leaves Node's spawnSync as it was", async () => {
  const home = testHome();
  home.command(
    'calls.ts',
    `const { spawnSync } = require('node:child_process');
    export default defcom({ name: 'calls', summary: 'Calls', record: false, run(_, ctx) {
      const sh = ctx.sh.sync({ reject: false, stdin: undefined });
      return { results: ${ALL}, isSame: spawnSync === require('node:child_process').spawnSync };
    } });`,
  );
  const oracle = new Function('sh', 'require', `return ${ALL}`);
  const results = oracle($.sync({ reject: false, stdin: undefined }), process.getBuiltinModule);
  expect(await home.json(['calls'])).toEqual({ results, isSame: true });
});

test('a failure names the line of the call', async () => {
  const home = testHome();
  const run = 'run: (_, ctx) => ctx.sh.sync`no-such-program`';
  home.command('a.ts', `export default defcom({ name: 'a', summary: 'A', ${run} });`);
  const { stderr } = await home.hub(['a']);
  expect(stderr).toMatch(/'no-such-program' is not installed.*\n +at .*a\.ts:2:/);
});
