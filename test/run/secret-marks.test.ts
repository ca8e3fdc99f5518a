/** What hub keeps of a command besides its runs holds no variable's secret either. */
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { connectDaemon } from '../../src/protocol/client.ts';
import { savedMenus } from '../../src/run/store/extension-marks.ts';
import { hubPaths } from '../../src/system/paths.ts';
import { inLauncher } from '../catalog/launcher.ts';
import { createHome } from '../support/home.ts';
import { commands } from '../support/processes.ts';

const home = createHome();
const expectNoTrace = async () =>
  expect((await home.exec('grep', ['-rl', 'canary', '.cache', '.local', 'run'])).stdout).toBe('');

home.write('.config/hub/.env', 'API_TOKEN=canary+/=\n');
home.write(
  '.config/hub/commands/line.sh',
  '#!/bin/sh\n# @hub.title Line\n# @hub.mode inline\n# @hub.refresh 1h\necho "is $API_TOKEN"\n',
  0o755,
);
home.command(
  'a.ts',
  commands({
    link: `flags: { url: z.string().default('?k=' + encodeURIComponent(process.env.API_TOKEN)) }, run() {}`,
    odd: "on: { cron: 'at ' + process.env.API_TOKEN }, run() {}",
  }),
);
home.write(
  'bar/package.json',
  JSON.stringify({ name: 'bar', commands: [{ name: 'menu', mode: 'menu-bar' }] }),
);
home.write(
  'bar/src/menu.tsx',
  `import { MenuBarExtra, showHUD, updateCommandMetadata } from '@raycast/api';
  const token = process.env.API_TOKEN;
  export default function Menu() {
    updateCommandMetadata({ subtitle: token });
    return <MenuBarExtra title={token}><MenuBarExtra.Section title={token}>
      <MenuBarExtra.Item title={'Use ' + token} onAction={() => showHUD('Used')} />
    </MenuBarExtra.Section></MenuBarExtra>;
  }`,
);
beforeAll(() => home.hub(['pack', 'add', home.path('bar')], { reject: true }));
afterAll(home.remove);
const launcher = inLauncher(home);

test("a script's line, an encoded default and a trigger's mistake", async () => {
  await launcher.entry('Line', 'is ***');
  await launcher.run('line');
  await expect.poll(() => home.read('run/hub/daemon.log')).toContain("trigger of 'odd'");
  await expectNoTrace();
});

test("an extension's subtitle and menu, whose items still work", async () => {
  const menu = () => savedMenus(hubPaths(home.env)).get('bar menu');
  await expect.poll(menu).toBeDefined();
  const item = menu()?.items?.find(({ invocation }) => invocation);
  expect(item?.title).toBe('Use ***');
  const clicked = await home.hub(['bar', 'menu', '--action', `${item?.invocation?.input?.action}`]);
  expect(clicked).toMatchObject({ exitCode: 0, stderr: 'Used' });
  await expectNoTrace();
});

test("a row's id, when the row is chosen or pinned", async () => {
  const client = await connectDaemon(home.path('run/hub/hub.sock'));
  const heard = vi.fn();
  client?.on('window', heard);
  client?.send('window', { type: 'hello' });
  const id = 'link:canary+/=';
  const invocation = { command: 'link' };
  client?.send('window', { type: 'run', token: 't', invocation, chosen: { id, query: 'li' } });
  const entry = { id, command: 'link', title: 'Link', names: [] };
  client?.send('window', { type: 'entry-action', entry, action: { kind: 'pin' } });
  await expect
    .poll(() => heard.mock.calls.flat())
    .toContainEqual({ type: 'notice', error: true, text: expect.stringContaining('a secret') });
  await expect.poll(() => home.json(['history', 'link'])).toMatchObject([{ status: 'ok' }]);
  client?.close();
  await expectNoTrace();
});
