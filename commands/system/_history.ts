import { createReadStream, existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';

/** Only the end of a larger file is read: about 100,000 lines. */
const MAX_BYTES = 8 * 1024 * 1024;

/** zsh writes some bytes as 0x83 followed by the byte with one bit flipped. */
function unmetafy(bytes: Buffer): string {
  const flip = (_: string, char: string): string => String.fromCharCode(char.charCodeAt(0) ^ 32);
  return Buffer.from(bytes.toString('latin1').replace(/\x83(.)/gs, flip), 'latin1').toString();
}

/** The lines in a history file, oldest first. */
export function parseHistory(shell: string, bytes: Buffer): string[] {
  if (shell === 'fish') {
    const lines = bytes.toString().match(/(?<=^- cmd: ).*/gm) ?? [];
    return lines.map((line) =>
      line.replace(/\\([\\n])/g, (_, char) => (char === 'n' ? '\n' : char)),
    );
  }
  if (shell === 'zsh') {
    const lines = unmetafy(bytes).split(/(?<!\\)\n/);
    return lines.map((line) => line.replace(/^: \d+:\d+;/, '').replaceAll('\\\n', '\n'));
  }
  return bytes
    .toString()
    .split(/\r?\n/)
    .filter((line) => !/^#\d+$/.test(line));
}

function historyFiles(shell: string, env: NodeJS.ProcessEnv): string[] {
  const home = homedir();
  if (shell === 'fish')
    return [join(env.XDG_DATA_HOME || join(home, '.local/share'), 'fish/fish_history')];
  const names = shell === 'zsh' ? ['.zsh_history', '.histfile', '.zhistory'] : ['.bash_history'];
  return names.map((name) => join((shell === 'zsh' && env.ZDOTDIR) || home, name));
}

/** Newest first, each line once. */
export async function readHistory(shell: string, file?: string): Promise<string[]> {
  // fish has no $HISTFILE: one in its environment is another shell's.
  const chosen = file ?? (shell === 'fish' ? undefined : process.env.HISTFILE);
  const candidates = chosen ? [chosen] : historyFiles(shell, process.env);
  const path = candidates.find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`there is no shell history in ${candidates[0]}`);
  const start = Math.max(0, statSync(path).size - MAX_BYTES);
  const lines = parseHistory(shell, await buffer(createReadStream(path, { start })));
  // The first line of a cut file is only the end of a command, which must not be offered.
  return [...new Set(lines.slice(start > 0 ? 1 : 0).reverse())].filter((line) => line.trim());
}
