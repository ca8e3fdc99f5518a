import { patch } from '@decimalturn/toml-patch';
import { parseToml } from './toml.ts';
import { type Key, merge, nest } from './tree.ts';

export function patchToml(text: string, file: string, key: Key, value: unknown): string {
  return patch(text, merge(parseToml(text, file), nest(key, value)));
}
