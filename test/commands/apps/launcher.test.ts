import { beforeAll, expect, test, vi } from 'vitest';
import { I3 } from '../../support/desktop.ts';
import { createHome, type Home } from '../../support/home.ts';
import { joinAsLauncher, type LauncherClient } from '../../support/launcher-client.ts';
import { describeWith } from '../../support/needs.ts';
import { standIn } from '../../support/stand-in.ts';
import { startWindowManager } from '../../support/window-managers.ts';

const CONFIG = `
terminal = "xterm"
[quicklinks]
home = "https://example.test/"
search = { url = "https://example.test/?q={query}&again={query}", title = "Example", alias = "ex" }
`;

describeWith([...I3, 'xterm', 'xclip'], 'the main search', () => {
  let desktop: Awaited<ReturnType<typeof startWindowManager>>;
  let home: Home;
  let launcher: LauncherClient;
  const windows = (name: string) => desktop.wm.windows({ class: name });
  const choose = async ({ command, input }) =>
    expect(await launcher.run(command, input)).toMatchObject({ status: 'ok' });
  /** The daemon answers without a command that is slow to suggest. */
  const suggestion = (query: string) =>
    vi.waitUntil(async () => (await launcher.suggest(query))[0], 20_000);

  beforeAll(async () => {
    desktop = await startWindowManager('i3');
    home = createHome({ ...desktop.env, XDG_DATA_DIRS: '/nonexistent' });
    home.config(CONFIG);
    const app = (id: string, lines: string) =>
      home.write(
        `.local/share/applications/${id}.desktop`,
        `[Desktop Entry]\nType=Application\nName=${id}\n${lines}`,
      );
    const action = '[Desktop Action private]\nName=Private\nExec=probe --private';
    app(
      'Notes',
      `Exec=xterm -class Notes -e cat\nIcon=${home.write('n.svg', '')}\nActions=private;\n${action}`,
    );
    app('Top', `Exec=probe %F\nTerminal=true\nPath=${home.path('run')}`);
    app('Absent', 'Exec=absent\nTryExec=absent');
    app('Quiet', 'Exec=probe\nNoDisplay=true');
    launcher = await joinAsLauncher(home);
    return async () => {
      await home.remove();
      await desktop.stop();
    };
  });

  test('an application starts once, is raised after that, and can start again', async () => {
    await expect
      .poll(() => launcher.rows('open-app').map(({ title }) => title))
      .toEqual(['Notes', 'Top']);
    const [notes] = launcher.rows('open-app');
    expect(notes).toMatchObject({ kind: 'Application', icon: home.path('n.svg') });

    await choose(notes);
    await expect.poll(() => windows('Notes')).toHaveLength(1);
    await desktop.wm.focusWorkspace('elsewhere');
    await choose(notes);
    expect(await windows('Notes')).toMatchObject([{ focused: true, workspace: '1' }]);

    const probe = standIn(home, 'probe');
    for (const { input } of notes.actions) await choose({ ...notes, input });
    await probe.expectCalls(['--private']);
    await expect.poll(() => windows('Notes')).toHaveLength(2);
  });

  test('a terminal application gets a terminal, its directory and its files', async () => {
    const probe = standIn(home, 'probe', 'test -t 0 && pwd > "$HOME/where"');
    expect(await home.hub(['open-app', 'Top.desktop', 'a b', 'x://y'])).toMatchObject({
      exitCode: 0,
    });
    await probe.expectCalls([home.path('a b'), 'x://y']);
    await expect.poll(() => home.read('where')).toBe(`${home.path('run')}\n`);
  });

  test.each([
    [{ id: 'nope' }, "no application has the id 'nope'"],
    [{ id: 'Absent' }, "'absent' is not installed"],
    [{ id: 'Notes', action: 'x' }, "no action 'x'; it has private"],
  ])('open-app %j says what is wrong', async (input, message) => {
    expect((await launcher.run('open-app', input)).failure.message).toContain(message);
  });

  test('the list follows changes to the files', async () => {
    const names = async () =>
      (await launcher.run('list-apps')).content.rows.map(([, name]) => name);
    expect(await names()).toEqual(['Notes', 'Top']);
    const top = '.local/share/applications/Top.desktop';
    home.write(top, home.read(top).replace('Name=Top', 'Name=Pot'));
    standIn(home, 'absent');
    expect(await names()).toEqual(['Absent', 'Notes', 'Pot']);
  });

  test('a quicklink gets its query encoded', async () => {
    const open = standIn(home, 'xdg-open');
    await expect.poll(() => launcher.rows('quicklink')).toHaveLength(2);
    await expect
      .poll(() => launcher.suggest('cats'))
      .toMatchObject([{ title: 'Search Example for “cats”', fallback: true }]);
    const direct = await suggestion('ex a&b $& é');
    expect(direct.fallback).toBe(false);
    await choose(direct);
    const query = 'a%26b%20%24%26%20%C3%A9';
    await open.expectCalls([`https://example.test/?q=${query}&again=${query}`]);

    const run = launcher.start('quicklink', { name: 'search' });
    await run.answer({ text: 'asked' });
    await expect.poll(() => open.calls()[1]).toEqual(['https://example.test/?q=asked&again=asked']);
  });

  test('a calculation is answered, and choosing it copies the answer', async () => {
    const answer = await suggestion('-2 km to m');
    expect(answer.title).toBe('-2000 m');
    await choose(answer);
    const pasted = async () => (await home.exec('xclip', ['-selection', 'clipboard', '-o'])).stdout;
    await expect.poll(pasted).toBe('-2000 m');
    expect((await home.hub(['calc', '-2', '*', '3'])).stdout).toBe('-6');
  });

  test('a launched program outlives a cancelled run, and hub', async () => {
    home.command(
      'stay.ts',
      `export default defcom({ name: 'stay', summary: 'Launch, then wait', async run(_, ctx) {
        await ctx.launch(['xterm', '-class', 'Stay', '-e', 'cat']);
        await ctx.sh\`sleep 600\`;
      } });`,
    );
    await expect.poll(() => launcher.catalog().some(({ id }) => id === 'stay')).toBe(true);
    const run = launcher.start('stay');
    await expect.poll(() => windows('Stay')).toHaveLength(1);
    run.cancel();
    expect(await run.outcome()).toMatchObject({ status: 'cancelled' });
    expect(await home.hub(['stop'])).toMatchObject({ exitCode: 0 });
    expect([await windows('Stay'), await windows('Notes')].map(({ length }) => length)).toEqual([
      1, 2,
    ]);
  });
});
