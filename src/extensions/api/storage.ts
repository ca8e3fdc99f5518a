import type { Store } from '../../api/context.ts';
import type { Fields } from '../values.ts';

const PREFIX = 'item:';

/** A write is done by the time that the call returns, as many are never awaited. */
export function localStorageIn(store: Store): Fields {
  const keys = (): string[] => store.keys().filter((key) => key.startsWith(PREFIX));
  return {
    getItem: async (key: string) => store.get(PREFIX + key),
    setItem: async (key: string, value: unknown) => store.set(PREFIX + key, value),
    removeItem: async (key: string) => store.delete(PREFIX + key),
    allItems: async () =>
      Object.fromEntries(keys().map((key) => [key.slice(PREFIX.length), store.get(key)])),
    clear: async () => keys().forEach(store.delete),
  };
}
