import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf, toEntry, toTerms } from '../../src/search/entry.ts';
import { favoursFor } from '../../src/search/learning.ts';
import { POINTS } from '../../src/search/points.ts';
import { createRanker, marks } from '../../src/search/ranker.ts';
import { entryPoints, tieBreak } from '../../src/search/score.ts';
import { search } from '../../src/search/search.ts';
import { query, text } from './arbitraries.ts';

const RUNS = { seed: 3, numRuns: 1000 };
const words = fc.array(text, { maxLength: 2 });
const item = fc.oneof(
  { arbitrary: fc.record({ title: text }), weight: 4 },
  fc.record({ title: text, names: words, keywords: words, summary: text }),
);
const items = fc.array(item, { maxLength: 40, size: 'max' });
const typed = query.filter((text) => toTerms(text, false).length > 0);
const indexesOf = ({ matches }) => matches.map(({ index }) => index);

test('sketches, floors and streaming give the order of scoring everything and sorting', () => {
  const property = fc.property(
    items,
    typed,
    fc.nat(6),
    fc.boolean(),
    (all, query, limit, cased) => {
      const terms = toTerms(query, cased);
      const expected = all
        .map((item, index) => ({ index, entry: toEntry(item, cased) }))
        .map((row) => ({ ...row, points: entryPoints(row.entry, terms, 0) }))
        .filter(({ points }) => points > POINTS.layout)
        .sort((a, b) => b.points - a.points || tieBreak(a.entry, terms) - tieBreak(b.entry, terms))
        .slice(0, limit)
        .map(({ index }) => index);

      const ranker = createRanker(all.slice(0, 10), { caseSensitive: cased });
      ranker.rank(query);
      ranker.append(all.slice(10));
      expect(indexesOf(ranker.rank(query, { limit })).slice(0, expected.length)).toEqual(expected);
    },
  );
  fc.assert(property, RUNS);
});

test('with guesses and learning too, they agree with a search that skips nothing', () => {
  const id = fc.nat(40).map(String);
  const uses = fc.dictionary(id, fc.record({ count: fc.nat(50), lastUsedAt: fc.constant(0) }));
  const property = fc.property(
    items,
    typed,
    fc.nat(6),
    uses,
    id,
    (all, query, limit, used, last) => {
      const usage = { entries: used, queries: { [query.trim().toLowerCase()]: last }, pinned: [] };
      const entries = all.map((item) => toEntry(item, false));
      const plain = {
        caseSensitive: false,
        candidates: () => [{ indexes: [...entries.keys()] }],
        entry: (index) => entries[index],
        words: () => entries.map(textOf),
      };
      const expected = search(plain, query, { favours: favoursFor(usage, query, 0, Number) });

      const ranker = createRanker(all.map((item, index) => ({ ...item, id: String(index) })));
      const found = ranker.rank(query, { limit, usage, now: 0 });
      expect(indexesOf(found)).toEqual(expected.indexes.slice(0, limit));
      expect(found.total).toBe(expected.indexes.length);
    },
  );
  fc.assert(property, RUNS);
});

test('typing on, and back, gives what each query gives afresh', () => {
  const property = fc.property(items, typed, typed, fc.nat(6), (all, first, second, limit) => {
    const prefixes = (text: string) => Array.from(text, (_, at) => text.slice(0, at + 1));
    const ranker = createRanker(all);
    for (const query of [...prefixes(`${first} ${second}`), ...prefixes(first).reverse()]) {
      expect(ranker.rank(query, { limit })).toEqual(createRanker(all).rank(query, { limit }));
    }
  });
  fc.assert(property, { ...RUNS, numRuns: 200 });
});

test('a long list, which is searched while it is indexed, ranks as one that came in pieces', () => {
  const all = fc.sample(item, { seed: 3, numRuns: 13_000 });
  const [whole, pieces] = [createRanker(all), createRanker(all.slice(0, 6500))];
  pieces.append(all.slice(6500));
  for (const query of fc.sample(typed, { seed: 3, numRuns: 20 })) {
    expect(whole.rank(query, { limit: 50 })).toEqual(pieces.rank(query, { limit: 50 }));
  }
});

test('marks are sorted, apart and on whole characters, and a match has some', () => {
  const anyText = fc.oneof(text, fc.string({ unit: 'binary' }));
  const property = fc.property(anyText, fc.oneof(query, anyText), (title, query) => {
    const ranges = marks(title, query);
    const bounds = [-1, ...ranges.flat(), title.length + 1];
    expect(bounds.every((bound, at) => at === 0 || bound > bounds[at - 1])).toBe(true);
    for (const [start, end] of ranges) expect(title.slice(start, end).isWellFormed()).toBe(true);
    const matches = toTerms(query, false).length > 0 && createRanker([{ title }]).rank(query).total;
    if (matches) expect(ranges).not.toEqual([]);
  });
  fc.assert(property, RUNS);
});
