import { expect, test } from 'vitest';
import { testHome } from '../support/home.ts';

test('only the commands that tolerate it run while the config is broken', async () => {
  const home = testHome({ EDITOR: 'true' });
  home.config('hotkey = ');
  for (const line of ['config edit', 'completions bash']) {
    expect(await home.hub(line.split(' '))).toMatchObject({ exitCode: 0, stderr: '' });
  }
  const stderr = expect.stringContaining('config.toml');
  expect(await home.hub(['list'])).toMatchObject({ stdout: '', stderr, failed: true });
});

test('a warning about the config is printed, unless the command hides it', async () => {
  const home = testHome();
  home.config('hotkye = "Super+X"');
  expect((await home.hub(['list'])).stderr).toContain("unknown key 'hotkye'");
  expect((await home.hub(['completions', 'bash'])).stderr).toBe('');
});

test('a broken config does not stop the scripts that use dmenu', async () => {
  const home = testHome();
  home.config('hotkey = ');
  const result = await home.hub(['dmenu', '-auto-select'], { input: 'only\n' });
  expect(result).toMatchObject({ stdout: 'only', stderr: '', exitCode: 0 });
});
