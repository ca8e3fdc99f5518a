/**
 * A cache file holds its content twice, so damage shows as a difference between the halves.
 * Comparing them is native, and costs a run a third of what a checksum does, whether that is
 * computed in JavaScript or by loading node:zlib. The second half has its bytes swapped in pairs,
 * so that damage which repeats through the file cannot change both alike.
 */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { codeOf } from '../errors.ts';
import { writeAtomic } from './atomic-write.ts';

/** Fresh memory is slow to touch, so the copy passes through a small buffer. */
const PIECE_BYTES = 32 * 1024;

function readHalves(fd: number): Buffer | undefined {
  const length = fstatSync(fd).size / 2;
  if (length % 2 !== 0) return undefined;
  const half = Buffer.allocUnsafeSlow(length);
  if (readSync(fd, half) !== length) return undefined;
  const piece = Buffer.allocUnsafeSlow(PIECE_BYTES);
  for (let at = 0; at < length; at += PIECE_BYTES) {
    const size = Math.min(PIECE_BYTES, length - at);
    if (readSync(fd, piece, 0, size, null) !== size) return undefined;
    if (half.compare(piece.swap16(), 0, size, at, at + size) !== 0) return undefined;
  }
  const padding = half.at(-1);
  return padding === 1 || padding === 2 ? half.subarray(0, -padding) : undefined;
}

/** Nothing when the file is missing or damaged: it is then made again. */
export function readCacheFile(path: string): Buffer | undefined {
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    return readHalves(fd);
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

export function writeCacheFile(path: string, content: string | Uint8Array, mode?: number): void {
  const bytes = Buffer.from(content);
  // It makes the length even, and its bytes give its own length.
  const padding = Buffer.from(bytes.length % 2 === 0 ? [2, 2] : [1]);
  const half = Buffer.concat([bytes, padding]);
  writeAtomic(path, Buffer.concat([half, Buffer.from(half).swap16()]), { durable: false, mode });
}

/** Passes over a cache that cannot be written, as the index warns of that. */
export function tryWriteCacheFile(path: string, content: string, mode?: number): void {
  try {
    writeCacheFile(path, content, mode);
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
  }
}
