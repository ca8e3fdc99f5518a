import { constants, existsSync, fstatSync, readdirSync } from 'node:fs';

const DESCRIPTORS = '/proc/self/fd';

/** Every open file, so that an argument such as `<(ls)` can still be read. Only Linux lists them. */
export function inheritedStdio(): (number | 'ignore')[] {
  if (!existsSync(DESCRIPTORS)) return [0, 1, 2];
  const last = Math.max(...readdirSync(DESCRIPTORS).map(Number));
  // Those of Node's event loop are of no type.
  const isFile = (fd: number): boolean =>
    existsSync(`${DESCRIPTORS}/${fd}`) && (fstatSync(fd).mode & constants.S_IFMT) !== 0;
  return Array.from({ length: last + 1 }, (_, fd) => (isFile(fd) ? fd : 'ignore'));
}
