import { dirname, join } from 'node:path';
import { HubError } from '../base/errors.ts';
import type { Paths } from '../base/paths.ts';
import { editTextFile } from '../base/text-file.ts';
import { checkValues } from './check.ts';
import { parseToml } from './toml.ts';
import { patchToml } from './toml-patch.ts';
import { type Key, startsWith } from './tree.ts';

/** Sets a key, or removes it for `undefined`. A value that would break the file is refused. */
export function setValueIn(file: string, key: Key, value: unknown): void {
  editTextFile(file, (text) => {
    const edited = patchToml(text, file, key, value);
    const surroundings = { folder: dirname(file), env: process.env };
    // Mistakes elsewhere in the file must not stand in the way of mending them one by one.
    const wrong = checkValues(parseToml(edited, file), surroundings).findings.find(
      (found) => found.fatal && (startsWith(found.key, key) || startsWith(key, found.key)),
    );
    if (wrong) throw new HubError('usage', wrong.message);
    return edited;
  });
}

/** Sets a key in config.toml, or removes it for `undefined`. */
export function setConfigValue(paths: Paths, key: Key, value: unknown): void {
  setValueIn(join(paths.config, 'config.toml'), key, value);
}
