/** Arguments typed after a command's name: `greet Ada -l`. */
import type { CatalogEntry } from '../protocol/launcher.ts';
import { withoutAccents } from './imitation/filter.ts';

export interface Inline {
  entry: CatalogEntry;
  /** The name or alias that was typed. */
  name: string;
  /** What follows it, as typed. */
  line: string;
}

/** The command with the longest name that the query starts with, and the rest of the query. */
export function findInline(entries: readonly CatalogEntry[], query: string): Inline | undefined {
  const typed = query.trimStart();
  if (!typed.includes(' ')) return;
  let best: Inline | undefined;
  for (const entry of entries) {
    if (!isCommand(entry)) continue;
    for (const name of entry.names) {
      const named = typed[name.length] === ' ' && sameName(typed.slice(0, name.length), name);
      if (!named || name.length <= (best?.name.length ?? 0)) continue;
      best = { entry, name, line: typed.slice(name.length).trimStart() };
    }
  }
  if (best?.line && spellsTitle(best.entry, typed)) return;
  return best && (best.entry.usage || best.line.startsWith('-')) ? best : undefined;
}

/** As against a row that a command added, whose input is already given. */
export function isCommand(entry: CatalogEntry): boolean {
  return entry.id === entry.command;
}

export function isNamed({ names, title }: CatalogEntry, query: string): boolean {
  return [...names, title].some((name) => sameName(name, query.trim()));
}

export function startsLabel({ names, title }: CatalogEntry, query: string): boolean {
  const typed = plain(query);
  return [...names, title].some((label) => plain(label).startsWith(typed));
}

/** Whether the query is the title or a start of it. Plain words may leave out its punctuation. */
function spellsTitle({ title }: CatalogEntry, query: string): boolean {
  const typed = plain(query);
  if (plain(title).startsWith(typed)) return true;
  const [words, labels] = [typed.split(/ |(?<=\S)-(?=\S)/), wordsOf(title)];
  const isReordered = words.toSorted().join(' ') === labels.toSorted().join(' ');
  return isReordered || labels.join(' ').startsWith(words.join(' '));
}

/**
 * Whether the query reads as the start of another entry's name, as `open em` does for
 * "Open Emacs". The command's name must be there in whole words, so the alias `g` followed
 * by `chrome` is no search for "Google Chrome".
 */
export function spellsOut(inline: Inline, other: CatalogEntry): boolean {
  if (other.id === inline.entry.id || !inline.line) return false;
  if (spellsTitle(other, `${inline.name} ${inline.line}`)) return true;
  if (/(^|\s)-|["'=/]/.test(inline.line)) return false;
  const typed = wordsOf(inline.line);
  if (typed.length === 0) return false;
  return [other.title, ...other.names].some((label) => {
    const words = wordsOf(label);
    return (
      wordsOf(inline.name).every((word) => words.includes(word)) &&
      typed.every((start) => words.some((word) => word.startsWith(start)))
    );
  });
}

function sameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

function plain(text: string): string {
  return withoutAccents(text).toLowerCase().replace(/\s+/g, ' ').trim();
}

function wordsOf(text: string): string[] {
  return plain(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}
