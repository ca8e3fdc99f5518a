import { readFileSync, statSync } from 'node:fs';
import { HubError } from '../../base/errors.ts';
import { decodeLeniently, type SavedText } from '../saved-text.ts';

const MAX_MEGABYTES = 8;

export function readTaskFile(file: string): SavedText {
  const stats = statSync(file);
  if (!stats.isFile()) throw new HubError('file', `${file} is not a regular file`);
  if (stats.size > MAX_MEGABYTES * 2 ** 20) {
    throw new HubError('file', `${file} is over ${MAX_MEGABYTES} MB, too large to read tasks from`);
  }
  return decodeLeniently(readFileSync(file), file);
}
