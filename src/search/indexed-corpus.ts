import { type Entry, type Searchable, textOf, toEntry } from './entry.ts';
import type { Corpus } from './search.ts';
import { isCompound } from './shortlist.ts';
import { addSketch, createSketches } from './sketches.ts';
import { createTriage } from './triage.ts';

/** Each distinct match in the entries, a line each. It is made when first needed. */
function vocabulary(entries: readonly Entry[], pattern: RegExp): () => string {
  const known = new Set<string>();
  let text = '';
  let read = 0;
  return () => {
    for (; read < entries.length; read++) {
      for (const word of textOf(entries[read] as Entry).match(pattern) ?? []) {
        if (known.size < known.add(word).size) text += `${word}\n`;
      }
    }
    return text;
  };
}

/** A corpus for many queries: text is folded once, and most entries are judged unread. */
export function createIndexedCorpus(
  caseSensitive: boolean,
): Corpus & { add(item: Searchable): void } {
  const entries: Entry[] = [];
  const sketches = createSketches();
  const words = vocabulary(entries, /[a-zA-Z\x80-\uffff]+/g);
  const compounds = vocabulary(entries, /\S+/g);

  return {
    caseSensitive,
    add(item: Searchable): void {
      const entry = toEntry(item, caseSensitive);
      entries.push(entry);
      addSketch(sketches, entry);
    },
    candidates: createTriage(sketches),
    entry: (index: number): Entry => entries[index] as Entry,
    words: (term: string): string[] => [isCompound(term) ? compounds() : words()],
  };
}
