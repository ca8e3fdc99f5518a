import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { createHome } from '../../support/home.ts';
import { commands, isRunning } from '../../support/processes.ts';

/** `/slow` answers after the limit for a silent connection, and `/never` does not. */
const server = createServer((request, response) => {
  if (request.url !== '/never')
    setTimeout(() => response.end('answer'), request.url === '/slow' ? 2500 : 0);
});
const home = createHome();
const cut = (what: string) => `hub: the end of the run cut off ${what}; await what must finish\n`;

const listener = (task: string) => `const worker = new (require('node:worker_threads').Worker)(
  "const { parentPort } = require('worker_threads'); parentPort.on('message', () => { ${task} })", { eval: true })`;

/** From each command's name to its body, what it leaves in its file, and what it prints. */
const CASES = {
  stream: ["const s = fs.createWriteStream(out); s.write('a'); s.end();", 'a'],
  each: [
    "[1].forEach(async () => { await fs.promises.mkdir(out + '.d'); await fs.promises.writeFile(out, 'b'); });",
    'b',
  ],
  zlib: [
    `const zlib = require('node:zlib');
    require('node:stream').Readable.from(['c']).pipe(zlib.createGzip()).pipe(zlib.createGunzip()).pipe(fs.createWriteStream(out));`,
    'c',
  ],
  crypto: ["require('node:crypto').scrypt('a', 'b', 8, () => fs.writeFileSync(out, 'd'));", 'd'],
  fetch: [
    "fetch(url + '/slow').then((r) => r.text()).then((text) => fs.promises.writeFile(out, text));",
    'answer',
  ],
  http: ["require('node:http').get(url, (r) => r.pipe(fs.createWriteStream(out)));", 'answer'],
  context: ['ctx.http(url).text().then((text) => fs.writeFileSync(out, text));', 'answer'],
  child: [
    "require('node:child_process').exec('sleep 0.2; printf e', (_, text) => fs.writeFileSync(out, text));",
    'e',
  ],
  late: [
    "fs.writeFileSync(out, (await ctx.sh`bash -c ${'echo one > >(sleep 0.2; cat)'}`).stdout);",
    'one',
  ],
  holder: ["fs.writeFileSync(out, (await ctx.sh`sh -c ${'echo two; sleep 5 &'}`).stdout);", 'two'],
  blocking: [
    `const first = ctx.sh.sync\`bash -c \${'echo one > >(sleep 0.2; cat)'}\`;
    const second = ctx.sh.s({ input: 'two' })\`sh -c \${'cat; (sleep 8; echo late) &'}\`;
    fs.promises.stat('.').then(() => fs.writeFileSync(out, first.stdout + second.stdout + ctx.sh.sync\`echo !\`.stdout));`,
    'onetwo!',
  ],
  piped: [
    `const { stdout } = await ctx.sh\`echo three\`.pipe(ctx.sh({ stdin: 'pipe' })\`cat\`).pipe('cat')
      .pipe({})\`sh -c \${'cat; (sleep 8; echo late) &'}\`;
    fs.writeFileSync(out, stdout);`,
    'three',
  ],
  passive: [
    `require('node:net').createServer().listen(0, '127.0.0.1'); fs.watch('.', () => {}); fs.watchFile('x', () => {});
    setInterval(() => {}, 60_000); setInterval(() => {}, 1).unref(); setTimeout(() => {}, 60_000);
    clearTimeout(setTimeout(() => {}, 50)); await new Promise((resolve) => setTimeout(resolve, 5));`,
    '',
  ],
  unread: ["await new Promise((resolve) => require('node:http').get(url, resolve));", ''],
  detached: [
    "require('node:child_process').spawn('sleep', ['12'], { detached: true, stdio: 'ignore' });",
    '',
  ],
  polling: ['(function poll() { setImmediate(poll); })();', '', cut('a loop of setImmediate')],
  timer: ["setTimeout(() => fs.writeFileSync(out, 'x'), 4000);", '', cut('a timer')],
  interval: ["setInterval(() => fs.promises.stat('.'), 1);", '', cut('a timer')],
  ticks: [
    "const { scheduler, setInterval } = require('node:timers/promises'); scheduler.wait(4000); setInterval(4000).next();",
    '',
    cut('2 timers'),
  ],
  flush: ["process.on('beforeExit', () => fs.promises.appendFile(out, 'h'));", 'h'],
  exit: [
    `fs.mkdirSync(out + '.d'); process.chdir(out + '.d');
    process.on('exit', (code) => { fs.appendFileSync('../' + out, 'i' + code); console.error('bye'); });`,
    'i0',
    'bye\n',
  ],
  sleep: [
    "fs.promises.stat('.').then(() => require('node:timers/promises').setTimeout(4000)).then(() => fs.writeFileSync(out, 'x'));",
    '',
    cut('a timer'),
  ],
  program: ['ctx.sh`sleep 600`;', '', cut("the program 'sleep'")],
  pipeline: ['ctx.sh`sleep 600`.pipe`cat`;', '', cut("the program 'sleep' and the program 'cat'")],
  idle: [
    "require('node:net').connect(new URL(url).port, '127.0.0.1');",
    '',
    cut('a connection that was silent for 2 s'),
  ],
  thread: [
    `new (require('node:worker_threads').Worker)(
      "for (const end = Date.now() + 2500; Date.now() < end; ); require('fs').writeFileSync(require('worker_threads').workerData, 'f')",
      { eval: true, workerData: out });`,
    'f',
  ],
  pool: [listener(''), '', cut('an idle Worker')],
  task: [
    `${listener("require('child_process').exec('sleep 2.5', () => parentPort.postMessage('g'))")};
    worker.on('message', (text) => fs.promises.writeFile(out, text));
    require('node:child_process').exec('sleep 0.5', () => worker.postMessage(0));`,
    'g',
    cut('an idle Worker'),
  ],
  heartbeat: [
    `${listener('setInterval(() => {}, 500)')}; worker.postMessage(0);`,
    '',
    cut('an idle Worker'),
  ],
  never: ["fetch(url + '/never');", '', cut('a request, after 10 s')],
};

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const preamble = (name) =>
    `const out = '${name}.' + ctx.front, url = 'http://127.0.0.1:${server.address().port}';`;
  const bodies = Object.entries(CASES).map(([name, [body]]) => [
    name,
    `async run(_, ctx) { ${preamble(name)} ${body} }`,
  ]);
  const others = {
    fails:
      "run(_, ctx) { process.on('exit', (code) => note('code.' + ctx.front, code)); fs.promises.rm('/no/such/' + ctx.front); return 'done'; }",
    endless: "timeout: 300, run() { (async () => { for (;;) await fs.promises.stat('.'); })(); }",
    tree: `async run(_, ctx) {
      ctx.sh\`sh -c \${'sleep 600 & echo $$ $! > $0~; mv $0~ $0; wait'} tree.\${ctx.front}\`;
      while (!fs.existsSync('tree.' + ctx.front)) await new Promise(setImmediate);
    }`,
  };
  home.command('all.ts', commands({ ...Object.fromEntries(bodies), ...others }));
  await home.hub(['start', '--no-window']);
});
afterAll(async () => {
  await home.remove();
  server.closeAllConnections();
  server.close();
});

describe.concurrent.each(['cli', 'key'])('from the front %s', (front) => {
  const run = async (name: string) => {
    const { stderr } = await home.exec(front === 'cli' ? 'hub' : 'hub-send', [name]);
    const find = async () =>
      (await home.json(['history', '--limit', '100'])).find(
        (row) => row.command === name && row.front === front && row.status !== 'running',
      );
    const { id } = await vi.waitUntil(find, { timeout: 50_000, interval: 1000 });
    return { stderr, ...(await home.json(['history', 'show', String(id)])) };
  };

  test.each(Object.keys(CASES))('%s', async (name) => {
    const [, file, said = ''] = CASES[name];
    const stderr = front === 'cli' ? said.trimEnd() : '';
    expect(await run(name)).toMatchObject({ status: 'ok', output: said, stderr });
    expect(home.read(`${name}.${front}`)).toBe(file);
  });

  test('an error in work that was not awaited fails the run', async () => {
    const error = expect.stringContaining(`/no/such/${front}`);
    expect(await run('fails')).toMatchObject({ status: 'failed', exitCode: 1, error });
    await vi.waitUntil(() => home.read(`code.${front}`) === '1\n');
  });

  test("the command's time limit covers that work", async () => {
    expect(await run('endless')).toMatchObject({ status: 'timeout', exitCode: 124 });
  });

  test('a program that is cut off takes its children with it', async () => {
    await run('tree');
    const pids = home.read(`tree.${front}`).trim().split(' ').map(Number);
    expect(pids).toHaveLength(2);
    await vi.waitUntil(() => !pids.some(isRunning), { timeout: 20_000 });
  });
});
