import { afterAll, beforeAll, expect, test } from 'vitest';
import { createClipboard } from '../../../src/desktop/clipboard.ts';
import { describeWith } from '../../support/needs.ts';
import { commands } from '../../support/processes.ts';
import { standIn } from '../../support/stand-in.ts';
import { SWAY, type SwaySession, startSwaySession } from '../../support/sway-session.ts';

const TEXT = 'Ünï 日本語 שלום 👩🏽‍🚀 $(x) "q"';

describeWith([...SWAY, 'wl-copy', 'yad'], 'pasting under sway', () => {
  let sway: SwaySession;
  const paste = () => sway.home.hub(['snippet', 'greeting', '--paste']);

  beforeAll(async () => {
    sway = await startSwaySession();
    sway.home.config(`[snippets]\ngreeting = ${JSON.stringify(TEXT)}`);
  });
  afterAll(() => sway?.stop());

  test('a terminal of any app id gets the text, and not an old selection', async () => {
    const reader = ['sh', '-c', 'stty -icanon; cat > "$0"', sway.home.path('typed')];
    sway.start('env', ['LANG=C.UTF-8', 'foot', '--app-id=scratch', ...reader]);
    await expect.poll(sway.focused).toBe('scratch');
    await createClipboard(sway.home.env, 'primary').write('an old selection');
    await paste();
    await expect.poll(() => sway.home.read('typed')).toBe(TEXT);
  });

  test('a busy window gets each of two pastes', async () => {
    const run = `async run(_, ctx) {
      const stopped = Number(process.env.TERMINAL_PID);
      process.kill(stopped, 'SIGSTOP');
      const first = ctx.clipboard.paste('one');
      const second = ctx.clipboard.paste('two');
      while ((await ctx.clipboard.read()) === 'before');
      await new Promise((resolve) => setTimeout(resolve, 1000));
      process.kill(stopped, 'SIGCONT');
      await Promise.all([first, second]);
    }`;
    sway.home.command('twice.ts', commands({ twice: run }));
    await createClipboard(sway.home.env).write('before');
    const { pid } = (await sway.windows()).find(({ focused }) => focused);
    await sway.home.hub(['twice'], { env: { TERMINAL_PID: String(pid) } });
    await expect.poll(() => sway.home.read('typed')).toBe(`${TEXT}onetwo`);
  });

  test('a GTK field gets the text', async () => {
    const entry = 'LANG=C.UTF-8 NO_AT_BRIDGE=1 exec yad --entry';
    sway.start('sh', ['-c', entry]);
    await expect.poll(sway.focused).toBe('yad');
    await paste();
    // Selecting all shows what the field holds. GTK 3 misses the last key of wtype's keymap.
    const selected = async () => {
      await sway.wtype('-k', 'End', '-M', 'ctrl', '-k', 'a', '-m', 'ctrl', '-p', 'VoidSymbol');
      return createClipboard(sway.home.env, 'primary').read();
    };
    await createClipboard(sway.home.env, 'primary').write('an old selection');
    await expect.poll(selected).toBe(TEXT);
  });

  test('where the compositor refuses the keys, it copies and says so', async () => {
    await createClipboard(sway.home.env).write('before');
    standIn(sway.home, 'wtype', 'echo no virtual keyboard >&2; exit 1');
    expect(await paste()).toMatchObject({
      exitCode: 0,
      stderr: expect.stringMatching(/Copied, but not pasted.*no virtual keyboard/s),
    });
    expect(await createClipboard(sway.home.env).read()).toBe(TEXT);
  });
});
