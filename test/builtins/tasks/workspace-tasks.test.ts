import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { inLauncher } from '../../catalog/launcher.ts';
import { createHome } from '../../support/home.ts';
import { describeWith } from '../../support/needs.ts';
import {
  type ManagedDesktop,
  startWindowManager,
  WINDOW_MANAGERS,
} from '../../support/window-managers.ts';

describeWith([...WINDOW_MANAGERS.i3, 'make', 'tmux'], "the focused workspace's tasks", () => {
  const home = createHome({ SHELL: '/bin/sh' });
  let desktop: ManagedDesktop;

  beforeAll(async () => {
    desktop = await startWindowManager('i3');
    Object.assign(home.env, { DISPLAY: desktop.env.DISPLAY });
    home.write('code/Makefile', 'where: ## Say where\n\t@pwd\n');
    home.write(
      '.config/hub/workspaces.org',
      '* my.site\n:PROPERTIES:\n:directory: ~/code\n:END:\n',
    );
    await desktop.wm.focusWorkspace('my.site');
  });
  afterAll(async () => {
    await home.exec('tmux', ['kill-server']);
    await home.remove();
    await desktop.stop();
  });

  describe('are rows of the launcher', () => {
    const launcher = inLauncher(home);

    test('that run in its output view, or in the tmux session', async () => {
      const row = await launcher.entry('where', 'Say where');
      expect((await launcher.run('task', row?.input)).output).toBe(`${home.path('code')}\n`);

      await launcher.run('task', row?.actions?.[0]?.input);
      const screen = () => home.exec('tmux', ['capture-pane', '-p', '-t', '=my_site:']);
      await expect.poll(async () => (await screen()).stdout).toContain(home.path('code'));
    });
  });
});
