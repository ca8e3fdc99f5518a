import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf } from '../../system/files/kind.ts';

/** Whether `name` fits a pattern in which `star` stands for any text. */
export function fits(name: string, pattern: string, star: string): boolean {
  const [head = '', ...parts] = pattern.split(star);
  const tail = parts.pop();
  if (tail === undefined) return name === pattern;
  let at = head.length;
  for (const part of parts) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.startsWith(head) && name.endsWith(tail) && at <= name.length - tail.length;
}

/** The files that an absolute path with `*` in any of its parts names, in order. */
export function filesMatching(pattern: string): string[] {
  const descend = (folder: string, part: string): string[] => {
    if (!part.includes('*')) return [join(folder, part)];
    return (kindOf(folder) === 'folder' ? readdirSync(folder) : [])
      .filter((name) => fits(name, part, '*') && name.startsWith('.') === part.startsWith('.'))
      .sort()
      .map((name) => join(folder, name));
  };
  return pattern
    .split('/')
    .reduce((paths, part) => paths.flatMap((path) => descend(path, part)), ['/'])
    .filter((path) => kindOf(path) === 'file');
}
