/** Other queries that the user may have meant. */
import { type Corpus, wordsWith } from './corpus.ts';
import { FOREIGN_LETTER, foreignReadings, latinReadings } from './layouts.ts';
import { toTerms } from './pages.ts';
import * as POINTS from './points.ts';
import { transliterate } from './sounds.ts';
import { FINGER_SLIP, respell } from './typos.ts';

export interface Guess {
  terms: string[];
  /** What a match is worth, given what it would have earned as typed; 0 to leave it out. */
  worth(earned: number): number;
}

/** Squeezes the tiers of a guess's matches into the room that guesses have. */
const GUESS_SCALE = 10;
/** A multiple of four, as slips come in quarters and points are whole. */
const SLIP_COST = 16;

/** Whether the best match is good enough to rule out a typo. An abbreviation may be chance. */
function isSure(points: number): boolean {
  return points >= POINTS.SUBSTRING;
}

/** A guess's matches keep their order below `most`. An abbreviation of a guess is mere chance. */
function guessPoints(most: number, earned: number): number {
  const isAside = earned >= POINTS.MENTION && earned <= POINTS.KEYWORD + POINTS.MAX_LIFT;
  if (!isSure(earned) && !isAside) return 0;
  return most - Math.ceil((POINTS.EXACT_NAME - earned) / GUESS_SCALE);
}

export function retypings({ caseSensitive }: Corpus, query: string, best: number): Guess[] {
  return [...latinReadings(query), ...(isSure(best) ? [] : foreignReadings(query))].map((text) => ({
    terms: toTerms(text, caseSensitive),
    worth: (earned) => guessPoints(POINTS.LAYOUT, earned),
  }));
}

export function transliterations(corpus: Corpus, terms: string[], best: number): Guess[] {
  const isForeign = FOREIGN_LETTER.test(terms.join(''));
  if (!isForeign && (isSure(best) || !corpus.pages.some((page) => page.hasForeign))) return [];
  return transliterate(terms, (pieces) => wordsWith(corpus, pieces)).map(({ terms, slips }) => ({
    terms,
    // In quarters, so that an odd spelling decides only among matches of one kind.
    worth: (earned) => guessPoints(POINTS.SOUND - 4 * slips, earned),
  }));
}

/** In a long list nearly any few letters are some entry's initials, so those hide no slipped name. */
export function respellings(corpus: Corpus, terms: string[], best: number): Guess[] {
  const isInitials = best >= POINTS.WORD_STARTS && best <= POINTS.LEADING_WORD_STARTS;
  if (isSure(best) && !isInitials) return [];
  return respell(terms, (pieces) => wordsWith(corpus, pieces))
    .filter(({ slips }) => slips === FINGER_SLIP || !isInitials)
    .map(({ terms, slips }) => ({
      terms,
      worth(earned: number): number {
        if (slips === FINGER_SLIP && earned >= POINTS.PREFIX_TO_SPACE) return POINTS.SLIPPED_NAME;
        return isInitials ? 0 : guessPoints(POINTS.TYPO - slips * SLIP_COST, earned);
      },
    }));
}
