import { expect, test } from 'vitest';
import { childEnvironment, loginPath } from '../../src/desktop/environment.ts';
import { testHome } from '../support/home.ts';
import { describeWith } from '../support/needs.ts';

test("a child gets the session's variables and none of hub's own", () => {
  const own = {
    ELECTRON_RUN_AS_NODE: '1',
    HUB_VAULT_KEY: 'k',
    HUB_SOCKET: 's',
    HUB_WINDOW_DATA: 'd',
  };
  const desktop = { XDG_CURRENT_DESKTOP: 'Unity', ORIGINAL_XDG_CURRENT_DESKTOP: 'i3' };
  expect(childEnvironment({ ...own, ...desktop, HUB_PROFILE: 'work' })).toEqual({
    XDG_CURRENT_DESKTOP: 'i3',
    HUB_PROFILE: 'work',
  });
});

describeWith(['bash', 'zsh', 'fish'], 'the login PATH', () => {
  test.each([
    ['bash', '.bash_profile', '[[ $- == *i* ]] && PATH="/nvm/my bin:$PATH"; echo hi; sleep 2 &'],
    ['zsh', '.zshrc', 'PATH="/nvm/my bin:$PATH"; echo -n hi'],
    ['fish', '.config/fish/config.fish', 'set PATH "/nvm/my bin" $PATH; echo hi'],
  ])('comes from %s, ahead of the bare one', async (SHELL, file, text) => {
    const home = testHome();
    home.write(file, text);
    // With this folder there, fish does not start building completions in the background.
    home.write('.local/share/fish/generated_completions/.keep', '');
    const path = (await loginPath({ HOME: home.dir, PATH: '/usr/bin:/bin', SHELL }, 30_000)).split(
      ':',
    );
    expect(path.filter((dir) => ['/nvm/my bin', '/usr/bin'].includes(dir))).toEqual([
      '/nvm/my bin',
      '/usr/bin',
    ]);
  });
});

test('folders that only the caller has stay first', async () => {
  const home = testHome();
  home.write('.profile', 'PATH=/login:/usr/bin');
  const env = { HOME: home.dir, PATH: '/venv:/usr/bin', SHELL: '/bin/sh' };
  expect(await loginPath(env, 30_000)).toBe('/venv:/login:/usr/bin');
});

test('a shell that is missing, fails or hangs changes nothing', async () => {
  const home = testHome();
  const hangs = home.write('hangs', '#!/bin/sh\nsleep 600', 0o755);
  for (const SHELL of ['/no/shell', 'false', hangs]) {
    expect(await loginPath({ PATH: '/usr/bin:/bin', SHELL }, 200)).toBe('/usr/bin:/bin');
  }
});
