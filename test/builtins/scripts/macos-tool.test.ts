import { expect, onTestFinished, test } from 'vitest';
import { I3, startDesktop } from '../../support/desktop.ts';
import { testHome } from '../../support/home.ts';
import { describeWith } from '../../support/needs.ts';
import { standIn } from '../../support/stand-in.ts';

describeWith([...I3, 'xclip'], "macOS's tools", () => {
  test('work in a Raycast script, and in no other', async () => {
    const desktop = await startDesktop();
    onTestFinished(desktop.stop);
    const home = testHome({ DISPLAY: desktop.env.DISPLAY });
    const opener = standIn(home, 'xdg-open');
    const script = (name: string, body: string) =>
      home.write(`.config/hub/commands/${name}.sh`, `#!/bin/sh\n${body}\n`, 0o755);
    script(
      'copy',
      '# @raycast.title Copy\nprintf "é\\n\\n" | pbcopy\nopen -g "https://x.test/?a b"',
    );
    script('pasted', '# @raycast.title Show\necho "<$(pbpaste; echo .)>"');
    script('plain', '# @hub.title Plain\ncommand -v pbcopy || echo none');

    expect(await home.hub(['copy'])).toMatchObject({ stdout: '', stderr: '', exitCode: 0 });
    await opener.expectCalls(['https://x.test/?a b']);
    await expect.poll(async () => (await home.hub(['pasted'])).stdout).toBe('<é\n\n.>');
    expect((await home.hub(['plain'])).stdout).toBe('none');
  });
});
