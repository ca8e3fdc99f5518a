import { basename, extname, sep } from 'node:path';

export interface Nameless {
  file: string;
  /** Set by a header; it is taken as it is. */
  name?: string | undefined;
}

/** A file or folder name as one word of a command's name. */
function wordFrom(name: string): string {
  const word = name.normalize().replaceAll(/[^\p{L}\p{M}\p{N}_.+-]+/gu, '-');
  return word.replaceAll(/^[-._+]+|-+$/g, '').replaceAll(/-{2,}/g, '-') || 'script';
}

/** The names that a script can have, best first: `up`, `vpn up`, `net vpn up`, and so on. */
function candidates(file: string, keepExtension: boolean): string[] {
  const folders = file.split(sep).slice(1, -1).map(wordFrom);
  const extension = !keepExtension && /^\.[a-z]\w*$/i.test(extname(file)) ? extname(file) : '';
  const words = [...folders, wordFrom(basename(file, extension))];
  return words.map((_, depth) => words.slice(-1 - depth).join(' '));
}

function counts(keys: string[]): Map<string, number> {
  const count = new Map<string, number>();
  for (const key of keys) count.set(key, (count.get(key) ?? 0) + 1);
  return count;
}

/**
 * Names scripts after their files. Where a name is `taken` or two want it, their folders go in
 * front, except for a script directly in `mainFolder`. Twins in one folder keep their extensions.
 */
export function nameScripts(
  scripts: readonly Nameless[],
  taken: ReadonlySet<string>,
  mainFolder: string,
): string[] {
  const fullName = ({ file }: Nameless): string => candidates(file, false).at(-1) ?? file;
  const twins = counts(scripts.filter(({ name }) => !name).map(fullName));
  const states = scripts.map((script) => ({
    names: script.name ? [script.name] : candidates(script.file, twins.get(fullName(script)) !== 1),
    favoured: script.file === mainFolder + sep + basename(script.file),
  }));
  for (;;) {
    const wanted = counts(states.map(({ names }) => names[0] ?? ''));
    const losers = states.filter(({ names: [name = '', next], favoured }) => {
      const collides = taken.has(name) || (wanted.get(name) !== 1 && !favoured);
      return collides && next !== undefined;
    });
    if (losers.length === 0) return states.map(({ names }) => names[0] ?? '');
    for (const { names } of losers) names.shift();
  }
}
