import { askTool } from '../../system/tool.ts';
import { joinWords, quoteWord } from '../../system/words.ts';

/** Starts a task in a new window of a tmux session, which is created if need be. */
export async function startInTmux(
  session: string,
  { name, argv, cwd }: { name: string; argv: string[]; cwd: string },
): Promise<void> {
  // The window ends in a shell, so the output stays to be read, also after Ctrl+C. tmux takes
  // a word that ends in `;` as the end of its command, so the task goes as one quoted script.
  const script = `trap : INT; cd ${quoteWord(cwd)} && ${joinWords(argv)}; echo "[exit $?]"; exec "\${SHELL:-sh}"`;
  const window = ['-n', name.replaceAll(/[^\w:.-]/g, '_'), '--', 'sh', '-c', script];
  const tmux = (...args: string[]): Promise<string> =>
    askTool('tmux', args, { cwd, failure: `cannot start ${name} in the tmux session ${session}` });
  const exists = await tmux('has-session', '-t', `=${session}`).then(
    () => true,
    () => false,
  );
  if (exists) await tmux('new-window', '-t', `=${session}:`, ...window);
  else await tmux('new-session', '-d', '-s', session, ...window);
}
