import { symlinkSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { narrowOrigin, parseOrigin } from '../../../src/builtins/packs/origin.ts';
import { defaultConfig } from '../../../src/config/load.ts';
import { startingDirectory } from '../../../src/daemon/dispatcher.ts';
import { createLaunch } from '../../../src/desktop/launch.ts';
import { hubPaths } from '../../../src/system/paths.ts';
import { runProgram } from '../../../src/system/program.ts';
import { testHome } from '../../support/home.ts';

describe.each(['file/below', 'loop'])('the path %s is a folder that does not exist', (name) => {
  function setUp() {
    const home = testHome();
    home.write('file', '');
    symlinkSync('loop', home.path('loop'));
    return { home, cwd: home.path(name), paths: hubPaths(home.env) };
  }

  test('for a program', async () => {
    const { home, cwd } = setUp();
    const { signal } = new AbortController();
    const launch = createLaunch({ values: {} }, cwd, home.env);
    await expect(runProgram({ argv: ['true'], cwd, signal })).rejects.toThrow('does not exist');
    await expect(launch(['true'])).rejects.toThrow('does not exist');
  });

  test('for a key, whose command then starts elsewhere', async () => {
    const { cwd, paths } = setUp();
    vi.stubEnv('HOME', cwd);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(await startingDirectory(paths, defaultConfig())).toBe('/');
  });

  test('for a pack', () => {
    const { home, cwd, paths } = setUp();
    const origin = { kind: 'folder', source: home.dir } as const;
    expect(() => parseOrigin(cwd, '/', paths)).toThrow('is not a folder, a git URL');
    expect(() => narrowOrigin(origin, name, paths)).toThrow(`has no folder '${name}'`);
  });
});
