import { describe, expect, test } from 'vitest';
import { createRanker } from '../../src/search/ranker.ts';
import cases from './fixtures/ranking.json';

const titles = (items, query, options = {}) =>
  createRanker(items.map((item) => (typeof item === 'string' ? { id: item, title: item } : item)))
    .rank(query, options)
    .matches.map(({ item }) => item.title);

describe('the model-labelled cases', () => {
  test.each(Object.entries(cases.first))('%j puts %j first', (query, first) => {
    expect(titles(cases.entries, query)[0]).toBe(first);
    expect(titles(cases.entries.toReversed(), query)[0]).toBe(first);
  });

  test.each(cases.nothing)('%j finds nothing', (query) => {
    expect(titles(cases.entries, query)).toEqual([]);
  });
});
