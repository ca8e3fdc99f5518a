import { fstatSync, openSync, readSync } from 'node:fs';
import { codeOf, HubError } from '../base/errors.ts';
import { toTerms } from '../search/entry.ts';
import { search } from '../search/search.ts';
import { formatter, toOutput } from './format.ts';
import { MAX_INPUT_BYTES, refuseInput, withoutBom } from './lines.ts';
import type { DmenuOptions } from './options.ts';
import { textOfLine } from './row.ts';
import { createTextCorpus } from './text-corpus.ts';

/** The descriptor of `-input FILE`, or of stdin. */
export function openInput({ input }: DmenuOptions): number {
  try {
    const fd = input === undefined ? 0 : openSync(input, 'r');
    if (!fstatSync(fd).isDirectory()) return fd;
  } catch (cause) {
    throw new HubError('file', `dmenu: cannot open ${input ?? 'stdin'} (${codeOf(cause)})`, {
      cause,
    });
  }
  throw new HubError('file', `dmenu: ${input ?? 'stdin'} is a folder, not a list of lines`);
}

/** Node collects garbage on allocating much more than this; pages not written to cost nothing. */
const FIRST_BUFFER_BYTES = 16 * 1024 * 1024;

/** All of the input, as a byte string. */
export function readAll(fd: number): string {
  let buffer = Buffer.allocUnsafeSlow(FIRST_BUFFER_BYTES);
  for (let size = 0; size <= MAX_INPUT_BYTES; ) {
    if (size === buffer.length) buffer = Buffer.concat([buffer], size * 3);
    try {
      const read = readSync(fd, buffer, size, buffer.length - size, null);
      if (read === 0) return buffer.toString('latin1', 0, size);
      size += read;
    } catch (error) {
      // Any process that shares the pipe may have made it non-blocking.
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return refuseInput();
}

/** What `-dump` prints: the lines that match `-filter`, best first. */
export function dump(bytes: string, options: DmenuOptions): Buffer {
  const { filter } = options;
  const corpus = createTextCorpus(withoutBom(bytes), options);
  let indexes =
    toTerms(filter, false).length > 0
      ? search(corpus, filter).indexes
      : Array.from({ length: corpus.count }, (_, index) => index);
  if (corpus.permanent.length > 0) indexes = [...new Set([...indexes, ...corpus.permanent])];
  const format = formatter(options.format, filter);
  return toOutput(indexes.map((index) => format({ text: textOfLine(corpus.line(index)), index })));
}
