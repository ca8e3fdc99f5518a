import { rmSync } from 'node:fs';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createHome, HUB } from '../../support/home.ts';
import { commands, expectGone, PROCESS_TREE, pidsIn } from '../../support/processes.ts';

const home = createHome();
afterAll(home.remove);
home.command(
  'all.ts',
  commands({
    'math add': `expose: true, args: { a: z.number().describe('First') }, flags: { b: z.number().default(1).meta({ short: 'b', choices: () => [1] }) },
      run: ({ a, b }, ctx) => ({ sum: a + b, front: ctx.front })`,
    noisy:
      'expose: true, async run(_, ctx) { console.log("{oops"); fs.writeSync(1, "raw\\n"); await ctx.sh({ stdio: "inherit" })`cat`; return "fine"; }',
    wipe: 'expose: true, confirm: "Wipe it?", run: () => { note("wiped", "x"); return "wiped"; }',
    sly: 'expose: true, confirm: true, needs: ["wipe"], run() {}',
    exits: 'expose: true, run: () => process.exit(3)',
    tree: `expose: true, ${PROCESS_TREE}`,
    private: 'run: () => "no"',
  }),
);

async function connect(options, answer?) {
  const errors = [];
  const capabilities = answer ? { elicitation: { form: {} } } : {};
  const client = new Client({ name: 'test', version: '1' }, { ...options, capabilities });
  if (answer) client.setRequestHandler('elicitation/create', answer);
  client.onerror = (error) => errors.push(error);
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [HUB, 'mcp'],
      env: home.env,
      cwd: home.dir,
    }),
  );
  return {
    client,
    errors,
    call: (name, input = {}, more?) => client.callTool({ name, arguments: input }, more),
  };
}

describe.each([
  ['initialize', {}],
  ['2026-07-28', { versionNegotiation: { mode: { pin: '2026-07-28' } } }],
])('a client that speaks %s', (_, options) => {
  let mcp: Awaited<ReturnType<typeof connect>>;
  beforeAll(async () => {
    for (const file of ['wiped', 'tree']) home.write(file, '');
    mcp = await connect(options);
  });
  afterAll(() => mcp.client.close());

  test('sees only exposed commands, with their schemas', async () => {
    const { tools } = await mcp.client.listTools();
    expect(tools.map(({ name }) => name)).toEqual([
      'exits',
      'math_add',
      'noisy',
      'sly',
      'tree',
      'wipe',
    ]);
    expect(tools[1].inputSchema).toEqual({
      type: 'object',
      properties: {
        a: { type: 'number', description: 'First' },
        b: { type: 'number', default: 1 },
      },
      required: ['a'],
      additionalProperties: false,
    });
    await expect(mcp.call('private')).rejects.toMatchObject({ code: -32602 });
  });

  test('gets results, and failures as results', async () => {
    expect((await mcp.call('math_add', { a: 2 })).structuredContent).toEqual({
      sum: 3,
      front: 'mcp',
    });
    expect(await mcp.call('math_add', { a: 'x' })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('expected a number') }],
    });
    expect(await mcp.call('exits')).toMatchObject({
      isError: true,
      content: [{ text: 'exited with code 3' }],
    });
  });

  test("never has its stream touched by a command's printing or reading", async () => {
    const { content } = await mcp.call('noisy');
    expect([content[0].text, content[1].text.split('\n').sort()]).toEqual([
      'fine',
      ['', 'raw', '{oops'],
    ]);
    expect(mcp.errors).toEqual([]);
  });

  test('can cancel a call', async () => {
    const controller = new AbortController();
    const call = mcp.call('tree', {}, { signal: controller.signal });
    const pids = await pidsIn(home, 'tree');
    controller.abort();
    await expect(call).rejects.toThrow();
    await expectGone(...pids);
  });

  test('runs a `confirm` command only after its user agrees', async () => {
    expect(await mcp.call('wipe')).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('confirm') }],
    });
    const yes = { action: 'accept', content: { confirm: true } };
    const answers = [{ action: 'decline' }, yes, yes];
    const asked = [];
    const { client, call } = await connect(options, ({ params }) => {
      asked.push(params.message);
      return answers.shift();
    });
    onTestFinished(() => client.close());
    expect((await call('wipe')).isError).toBe(true);
    expect((await call('sly')).isError).toBe(true);
    expect(home.read('wiped')).toBe('');
    expect((await call('wipe')).content).toEqual([{ type: 'text', text: 'wiped' }]);
    expect(asked[0]).toContain('Wipe it?');
  });
});

test('it ends with its input', async () => {
  expect(await home.hub(['mcp'], { input: '' })).toMatchObject({ exitCode: 0, stdout: '' });
});

test('a command that a program no longer has exposed is refused, and leaves the list', async () => {
  const state = home.write('state', 'open');
  const file = home.command(
    'moody.ts',
    `const expose = String(require('node:child_process').execSync('cat ${state}')) === 'open';
    export default defcom({ name: 'moody', summary: 'Moody', expose, run: () => 'ran' });`,
  );
  onTestFinished(() => rmSync(file));
  const mcp = await connect({});
  onTestFinished(() => mcp.client.close());
  expect(await mcp.call('moody')).toMatchObject({ content: [{ text: 'ran' }] });
  home.write('state', 'shut');
  expect(await mcp.call('moody')).toMatchObject({ isError: true });
  expect((await mcp.client.listTools()).tools.map(({ name }) => name)).not.toContain('moody');
});
