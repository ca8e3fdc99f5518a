/**
 * What each kind of match is worth. Tiers lie further apart than `MAX_USAGE_BONUS`, with one
 * exception: a much-used entry that matches at a word start may pass an unused prefix match.
 */
export const POINTS = {
  exactName: 1000,
  exactTitle: 900,
  /** The entry last chosen for this very query. */
  learnt: 850,

  /** `vim` in `vim diff`, `vim-gtk` and `vimium`. */
  prefixToSpace: 720,
  prefixToBoundary: 710,
  prefix: 700,

  /** `studio code` in `Visual Studio Code`. */
  phrase: 680,
  word: 675,
  /** `vsc`: one letter of every word. */
  acronym: 670,
  wordPrefix: 665,
  /** `togscr`: the beginnings of successive words. */
  leadingWordStarts: 650,
  /** `vc`, `sc`: as above, with one word left out. */
  wordStarts: 640,

  substring: 540,
  /** `ffx`, `scrnsht`: from a word start near the beginning, with few gaps. */
  abbreviation: 440,

  keyword: 340,
  keywordPrefix: 330,
  summaryWord: 320,
  summaryPrefix: 310,
  /** Inside a word of the keywords or the summary. */
  mention: 300,

  /** The most that a query typed on another keyboard layout gets. */
  layout: 210,
  /** The most that a respelt query gets. */
  typo: 200,

  /** `tgscrpd`: an abbreviation with so many gaps that it is as often chance as intent. */
  sprawling: 60,
  /** The most for the letters in order, anywhere. */
  scattered: 40,
} as const;

export const MAX_USAGE_BONUS = 90;

/** The points of letters in order that have `between` other characters among them. */
export function scatteredPoints(between: number): number {
  return Math.max(1, POINTS.scattered - between);
}
