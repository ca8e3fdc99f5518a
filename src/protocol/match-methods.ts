/** How rofi can match a word of the query. */
export const MATCH_METHODS = ['normal', 'regex', 'glob', 'fuzzy', 'prefix'] as const;
