import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectAt } from '../../../src/config/trust/project.ts';
import { grantTrust, revokeTrust } from '../../../src/config/trust/trust.ts';
import { readGrants, trustFile } from '../../../src/config/trust/trust-file.ts';
import { hubPaths } from '../../../src/system/paths.ts';
import { ROOT, testHome } from '../../support/home.ts';

const FILES = {
  '.hub/config.toml': 'command_dirs = ["scripts"]',
  '.hub/commands/a.ts': "import 'hub'; import '../../lib/one'; import 'dep';",
  '.hub/commands/broken.ts': "import '../../lib/absent.ts';",
  'lib/one.js': "import './two.json';",
  'lib/two.json': '1',
  'node_modules/dep/index.js': '',
  'scripts/go': '#!/bin/sh',
  'README.md': '',
};

async function trustedProject() {
  const home = testHome();
  const write = (path, text) => home.write(join('project', path), text);
  for (const [path, text] of Object.entries(FILES)) write(path, text);
  const [paths, root] = [hubPaths(home.env), home.path('project')];
  await grantTrust(paths, root, expect.unreachable);
  return { home, paths, root, write, reason: () => projectAt(paths, root).reason };
}

test.each([
  '.hub/config.toml',
  '.hub/commands/a.ts',
  '.hub/commands/new.ts',
  'lib/two.json',
  'lib/one.ts',
  'lib/absent.ts',
  'tsconfig.json',
  'node_modules/dep/index.js',
  'scripts/new',
])('writing %s ends the trust', async (path) => {
  const { write, reason } = await trustedProject();
  write(path, '2');
  expect(reason()).toBe(`${path} changed since the project was trusted`);
});

test('other files, swap files and saving the same text do not', async () => {
  const { write, reason } = await trustedProject();
  for (const path of ['README.md', 'lib/other.ts', '.hub/commands/.a.ts.swp']) write(path, '2');
  write('lib/one.js', FILES['lib/one.js']);
  expect(reason()).toBeUndefined();
});

test('a removal, a copy elsewhere and revoking all count', async () => {
  const { home, paths, root, reason } = await trustedProject();
  fs.cpSync(root, home.path('copy'), { recursive: true });
  expect(projectAt(paths, home.path('copy')).trusted).toBe(false);
  fs.rmSync(join(root, 'lib'), { recursive: true });
  expect(reason()).toBe('lib/one.js and 1 more changed since the project was trusted');
  revokeTrust(paths, root, expect.unreachable);
  expect(reason()).toBe('the project is not trusted');
});

test('a damaged record trusts nothing and is kept aside; a newer one is left alone', async () => {
  const { paths, root, reason } = await trustedProject();
  fs.writeFileSync(trustFile(paths), '\0\0');
  expect(reason()).toContain('trust.json is damaged');
  const reports = [];
  await grantTrust(paths, root, (report) => reports.push(report));
  expect(reason()).toBeUndefined();
  expect(fs.readFileSync(/kept as (\S+);/.exec(reports[0])[1], 'utf8')).toBe('\0\0');
  fs.writeFileSync(trustFile(paths), '{"version":2}');
  await expect(grantTrust(paths, root, expect.unreachable)).rejects.toThrow('newer hub');
});

test('version 1 of the record still opens', () => {
  const home = testHome();
  const paths = hubPaths(home.env);
  home.write('project/.hub/config.toml', 'editor = "vi"\n');
  const stored = fs.readFileSync(join(ROOT, 'test/compat/fixtures/trust-v1.json'), 'utf8');
  home.write('.local/share/hub/trust.json', stored.replace('/home/ada', home.dir));
  expect(Object.keys(readGrants(paths))).toEqual([home.path('project')]);
  expect(projectAt(paths, home.path('project')).trusted).toBe(true);
});
