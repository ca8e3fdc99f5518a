import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forEachMatch, wordsWith } from '../../../src/picker/ranker/corpus.ts';
import { lower, lowerRare, plain } from '../../../src/picker/ranker/fold.ts';
import { favoursFor } from '../../../src/picker/ranker/learning.ts';
import { toPages, toTerms } from '../../../src/picker/ranker/pages.ts';
import { CAPITALS, SLIPPED_NAME } from '../../../src/picker/ranker/points.ts';
import { createRanker, marks } from '../../../src/picker/ranker/ranker.ts';
import { search } from '../../../src/picker/ranker/search.ts';
import { piecesOf, shortlist } from '../../../src/picker/ranker/shortlist.ts';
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

/** A page for each item, so that the floor rises after every one. */
const apart = (all, caseSensitive = false) => ({
  pages: all.flatMap((item, index) => toPages([item], index, caseSensitive)),
  caseSensitive,
});
const together = (all, caseSensitive = false) => ({
  pages: toPages(all, 0, caseSensitive),
  caseSensitive,
});

function scored(corpus, terms) {
  const rows = [];
  forEachMatch(
    corpus,
    terms,
    () => 0,
    (index, points, tie) => rows.push({ index, points, tie }),
  );
  return rows;
}

test('a line matches exactly when it has the letters of each term in order', () => {
  // Lines of every length, so that records begin and end all over the sieve's blocks.
  const line = fc.tuple(text, fc.nat(140), text).map(([a, gap, b]) => a + 'x'.repeat(gap) + b);
  const queries = fc.array(typed, { minLength: 1, maxLength: 3 }).map((all) => all.join(' '));
  const lines = fc.array(fc.oneof(text, line), { maxLength: 40, size: 'max' });
  const property = fc.property(lines, queries, fc.boolean(), (all, query, cased) => {
    const terms = toTerms(query, cased);
    const holds = (title, term) => {
      const letters = [...(cased ? plain(title) : lower(plain(title)))];
      let at = 0;
      return [...term].every((letter) => {
        at = letters.indexOf(letter, at) + 1;
        return at > 0;
      });
    };
    const expected = [...all.keys()].filter((at) => terms.every((term) => holds(all[at], term)));
    const corpus = together(
      all.map((title) => ({ title })),
      cased,
    );
    expect(scored(corpus, terms).map(({ index }) => index)).toEqual(expected);
  });
  fc.assert(property, RUNS);
});

test('floors and streaming give the order of scoring everything and sorting', () => {
  const property = fc.property(
    items,
    typed,
    fc.nat(6),
    fc.boolean(),
    (all, query, limit, cased) => {
      const capitals = lowerRare(plain(query));
      const lifted =
        !cased && capitals !== lower(capitals) ? scored(apart(all), toTerms(capitals, true)) : [];
      const sorted = scored(apart(all, cased), toTerms(query, cased))
        .concat(lifted.map((row) => ({ ...row, points: row.points + CAPITALS })))
        .filter(({ points }) => points > SLIPPED_NAME)
        .sort((a, b) => b.points - a.points || a.tie - b.tie || a.index - b.index);
      const expected = [...new Set(sorted.map(({ index }) => index))].slice(0, limit);
      expect(search(apart(all, cased), query, { limit }).indexes.slice(0, expected.length)).toEqual(
        expected,
      );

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
      for (const favours of [undefined, favoursFor(usage, query, 0, Number)]) {
        const expected = search(together(all), query, { favours });
        expect(search(apart(all), query, { favours, limit })).toEqual({
          indexes: expected.indexes.slice(0, limit),
          total: expected.indexes.length,
        });
      }
    },
  );
  fc.assert(property, RUNS);
});

test("the words that hold a term's pieces give the shortlist that the whole text gives", () => {
  const word = fc.string({ unit: fc.constantFrom(...'aabbc-1ф'), minLength: 3, maxLength: 8 });
  const lines = fc.array(
    fc.array(word, { maxLength: 9 }).map((all) => all.join(' ')),
    { size: 'max', maxLength: 30 },
  );
  const property = fc.property(lines, word, (all, term) => {
    const some = wordsWith(together(all.map((title) => ({ title }))), piecesOf(term));
    expect(shortlist(term, some)).toEqual(shortlist(term, all.join('\n')));
  });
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

test('a long list ranks as one that came in pieces', () => {
  const all = fc.sample(item, { seed: 3, numRuns: 13_000 });
  const [whole, pieces] = [createRanker(all), createRanker(all.slice(0, 6500))];
  pieces.append(all.slice(6500));
  for (const query of fc.sample(typed, { seed: 3, numRuns: 20 })) {
    expect(whole.rank(query, { limit: 50 })).toEqual(pieces.rank(query, { limit: 50 }));
  }
});

test('rows that come one by one are each read once', () => {
  let reads = 0;
  const ranker = createRanker([]);
  for (let index = 0; index < 1500; index++) {
    const row = {
      get title() {
        reads++;
        return index === 1200 ? 'Почта' : `row ${index}`;
      },
    };
    ranker.append([row]);
  }
  expect(reads).toBe(1500);
  expect(indexesOf(ranker.rank('row 1499'))).toEqual([1499]);
  expect(indexesOf(ranker.rank('поч'))).toEqual([1200]);
});

test('long rows make no large page', () => {
  const all = Array.from({ length: 1000 }, (_, at) => ({ title: `${'x'.repeat(4000)} #${at}.` }));
  for (const { bytes } of together(all).pages) expect(bytes.length).toBeLessThan(300_000);
  expect(indexesOf(createRanker(all).rank('#777.'))).toEqual([777]);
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
