import { expect, test } from 'vitest';
import { testHome } from '../support/home.ts';

test("a plain run loads none of Node's slow modules", async () => {
  const home = testHome();
  home.command(
    'a.ts',
    "export default defcom({ name: 'a', summary: 'A', run: () => process.moduleLoadList.join('\\n') });",
  );
  // The first call indexes.
  await home.hub(['a']);
  const loaded = (await home.hub(['a'])).stdout.split('\n');
  expect(loaded).toContain('NativeModule fs');
  const slow = ['child_process', 'net', 'crypto', 'http', 'stream', 'tty', 'zlib'];
  expect(slow.filter((name) => loaded.includes(`NativeModule ${name}`))).toEqual([]);
});
