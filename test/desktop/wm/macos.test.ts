import { expect, test } from 'vitest';
import { facade } from '../../../src/desktop/wm/facade.ts';
import { findBackend } from '../../../src/desktop/wm/find-backend.ts';
import { testHome } from '../../support/home.ts';

const TITLE = `a: "b'); app.quit(); ('`;

/** Runs hub's scripts against a model of System Events, which shows only that they hang together. */
const OSASCRIPT = `#!/usr/bin/env node
const [, , , , , source, ...argv] = process.argv;
const window = (label) => ({
  name: () => ${JSON.stringify(TITLE)}, position: () => [0, 0], size: () => [10, 10],
  attributes: { byName: () => ({ value: () => false }) },
  buttons: { whose: () => [{ click: () => require('fs').writeFileSync(process.env.HOME + '/closed', label) }] },
});
const app = { unixId: () => 7, name: () => 'Notes', visible: () => true, frontmost: () => true,
  windows: () => [window('front'), window('back')] };
const Application = () => ({ processes: { whose: () => Object.assign(() => [app], [app]) } });
console.log(eval(source + '; run(argv)') ?? '');`;

test('tells windows of one title apart, and passes the title as an argument', async () => {
  const home = testHome();
  home.write('bin/osascript', OSASCRIPT, 0o755);
  const wm = facade(() => findBackend(home.env, 'darwin'));
  const [front, back] = await wm.windows();
  expect(front).toMatchObject({ title: TITLE, class: 'Notes', focused: true });
  await wm.close(back);
  expect(home.read('closed')).toBe('back');
  await expect(wm.focusWorkspace('web')).rejects.toThrow('macOS lets no script go to a workspace');
});
