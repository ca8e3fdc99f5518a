/** The daemon's side of bin/hub-send. */
import * as fs from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../system/errors.ts';
import { writeAtomic } from '../system/files/atomic-write.ts';
import { type Paths, pidFileIn } from '../system/paths.ts';
import { identify } from '../system/processes.ts';

/** A press left by a daemon that died should not take effect long after. */
const STALE_MS = 10_000;

/** A request is its number of words and then the words, each ended by a NUL. */
export function parseRequest(text: string): string[] | undefined {
  const [count, ...words] = text.split('\0');
  return words.pop() === '' && words.length > 0 && String(words.length) === count
    ? words
    : undefined;
}

/** The command that a request names, and its words. As in a shell, `run` and `--yes` may lead. */
export function sentCall(words: string[]): { command: string; argv: string[]; yes: boolean } {
  const at = words.findIndex((word) => !['run', '--yes', '-y'].includes(word));
  const [command = 'run', ...argv] = at < 0 ? [] : words.slice(at);
  return { command, argv, yes: words.slice(0, at).some((word) => word !== 'run') };
}

/** Takes a request that is whole. Whoever unlinks it runs it. */
export function claim(file: string): string[] | undefined {
  try {
    const words = parseRequest(fs.readFileSync(file, 'utf8'));
    if (words) fs.unlinkSync(file);
    return words;
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    return undefined;
  }
}

function claimAll(folder: string): string[][] {
  const files = fs.readdirSync(folder).map((name) => {
    const file = join(folder, name);
    return { file, time: fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0 };
  });
  return files
    .sort((a, b) => a.time - b.time)
    .flatMap(({ file, time }) => {
      if (Date.now() - time > STALE_MS) fs.rmSync(file, { force: true });
      const words = claim(file);
      return words ? [words] : [];
    });
}

/** Makes a link that, on Linux, leads to `folder` until this process ends or the undo is called. */
function linkWhileAlive(folder: string, link: string): () => void {
  const fd = fs.openSync(folder, 'r');
  fs.rmSync(link, { force: true });
  fs.symlinkSync(`/proc/${process.pid}/fd/${fd}`, link);
  return () => fs.rmSync(link, { force: true });
}

/** Starts taking requests. Stopping gives those that came too late. */
export function watchSpool(paths: Paths, run: (words: string[]) => void): () => string[][] {
  const folder = join(paths.runtime, 'spool');
  const pidFile = pidFileIn(paths.runtime);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const watcher = fs.watch(folder, (_, name) => {
    const file = `${folder}/${name}`;
    // Most news is of a request that has been taken, and an exception would hold up its run.
    const words = name && fs.existsSync(file) && claim(file);
    if (words) run(words);
  });
  writeAtomic(pidFile, `${identify(process.pid)}\n`, { durable: false });
  const unlink = linkWhileAlive(folder, join(paths.runtime, 'daemon.link'));
  for (const words of claimAll(folder)) run(words);

  return () => {
    unlink();
    fs.rmSync(pidFile, { force: true });
    watcher.close();
    return fs.existsSync(folder) ? claimAll(folder) : [];
  };
}
