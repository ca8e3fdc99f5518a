import { type Entry, type Searchable, textOf, toEntry } from './entry.ts';
import type { Corpus } from './search.ts';

const OTHER_SCRIPT = 1 << 31;

/** One bit for each Latin letter, four shared by the other ASCII characters, one for the rest. */
function letterMask(text: string): number {
  let mask = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const letter = (code | 32) - 97;
    if (code > 127) mask |= OTHER_SCRIPT;
    else mask |= 1 << (letter >= 0 && letter < 26 ? letter : 26 + (code & 3));
  }
  return mask;
}

/** A corpus for many queries: text is folded once, and a mask rules out most entries unread. */
export function createIndexedCorpus(
  caseSensitive: boolean,
): Corpus & { add(item: Searchable): void } {
  const entries: Entry[] = [];
  let masks = new Int32Array(256);
  let joined = '';
  let joinedCount = 0;

  return {
    caseSensitive,
    add(item: Searchable): void {
      if (entries.length === masks.length) {
        const grown = new Int32Array(masks.length * 2);
        grown.set(masks);
        masks = grown;
      }
      const entry = toEntry(item, caseSensitive);
      masks[entries.length] = letterMask(textOf(entry));
      entries.push(entry);
    },
    candidates(terms: readonly string[]): number[] {
      const wanted = letterMask(terms.join(''));
      const found: number[] = [];
      for (let index = 0; index < entries.length; index++) {
        if (((masks[index] ?? 0) & wanted) === wanted) found.push(index);
      }
      return found;
    },
    entry: (index: number): Entry => entries[index] as Entry,
    text(): string {
      if (joinedCount < entries.length) {
        joined += `${entries.slice(joinedCount).map(textOf).join('\n')}\n`;
        joinedCount = entries.length;
      }
      return joined;
    },
  };
}
