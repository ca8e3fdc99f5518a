import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readHead } from '../../catalog/index/classify.ts';
import { parseTomlValue } from '../../config/toml/toml.ts';
import { kindOf } from '../../system/files/kind.ts';

/** A task as its file gives it, not yet checked. */
export interface MiseSource {
  name: string;
  file: string;
  value: unknown;
}

const HEADER = /^(?:#|\/\/) ?(?:MISE|\[MISE\]|mise) +(\w+) *= *(.*)$/gm;

/** The executable files in a folder of tasks: `db/reset.sh` is `db:reset`. */
export function miseScripts(folder: string): MiseSource[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return paths.flatMap((path) => {
    const file = join(folder, path);
    if (/(?:^|\/)\./.test(path) || kindOf(file) !== 'file' || !(statSync(file).mode & 0o111))
      return [];
    const head = readHead(file);
    const run = typeof head === 'object' ? head.text : '';
    const headers = [...run.matchAll(HEADER)].map(([, key, text = '']) => [
      key,
      parseTomlValue(text),
    ]);
    const name = path
      .replace(/\.\w+$/, '')
      .replace(/\/_default$/, '')
      .replaceAll('/', ':');
    return { name, file, value: { ...Object.fromEntries(headers), run } };
  });
}
