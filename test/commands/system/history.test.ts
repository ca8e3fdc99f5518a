import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseHistory, readHistory } from '../../../commands/system/_history.ts';
import { testHome } from '../../support/home.ts';
import { describeWith } from '../../support/needs.ts';

describeWith(['bash', 'zsh'], 'history as shells write it', () => {
  test('zsh: timestamps, several lines and encoded bytes', async () => {
    const home = testHome();
    const lines = ['echo 日本語 —', 'for x in a\ndo :\ndone'];
    const script = 'setopt extendedhistory; HISTSIZE=9 SAVEHIST=9; for l; print -rs -- $l; fc -W h';
    await home.exec('zsh', ['-fic', script, 'zsh', ...lines], { detached: true });
    expect(await readHistory('zsh', home.path('h'))).toEqual(lines.toReversed());
  });

  test('bash: timestamps and repeats', async () => {
    const home = testHome();
    await home.exec('bash', [
      '-c',
      'HISTTIMEFORMAT=%s; for l in a b a; do history -s $l; done; history -w h',
    ]);
    expect(await readHistory('bash', home.path('h'))).toEqual(['a', 'b']);
  });
});

test("any line survives fish's escaping", () => {
  const line = fc.string({ unit: fc.constantFrom(...'an\\\n -:é') });
  const property = fc.property(fc.array(line), (lines) => {
    const escaped = lines.map((text) => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n'));
    const file = escaped.map((text) => `- cmd: ${text}\n  when: 1\n`).join('');
    expect(parseHistory('fish', Buffer.from(file))).toEqual(lines);
  });
  fc.assert(property, { seed: 1 });
});

test("fish does not read another shell's HISTFILE", async () => {
  const home = testHome();
  home.write('data/fish/fish_history', '- cmd: ls\n');
  vi.stubEnv('XDG_DATA_HOME', home.path('data'));
  vi.stubEnv('HISTFILE', home.write('bash', 'pwd\n'));
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await readHistory('fish')).toEqual(['ls']);
});

test('a huge file gives its end, and never half a line', async () => {
  const file = testHome().write('h', `echo ${'x'.repeat(9 * 2 ** 20)}\nlast\n`);
  expect(await readHistory('bash', file)).toEqual(['last']);
});
