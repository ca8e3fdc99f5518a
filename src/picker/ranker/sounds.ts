/** Words spelt by sound in another alphabet: `терминал` for Terminal, and `pochta` for Почта. */
import { FOREIGN_LETTER } from './layouts.ts';
import type { WordsWith } from './shortlist.ts';
import { combined, type Respelling } from './typos.ts';

/** How Latin letters spell each Cyrillic and Greek sound, the usual way first. Folding has made `й` into `и`. */
// biome-ignore format: a table
const SPELLINGS: Record<string, string> = {
  а: 'a u', б: 'b', в: 'v w', г: 'g h', ґ: 'g', д: 'd', е: 'e ye yo a', є: 'ye e', ж: 'zh j g',
  з: 'z s', и: 'i y j e ee ea', і: 'i y yi e ee', к: 'k c ck q ch', л: 'l', м: 'm', н: 'n',
  о: 'o oa ow au', п: 'p', р: 'r', с: 's c', т: 't th', у: 'u oo ou w', ф: 'f ph', х: 'h kh ch',
  ц: 'ts c z', ч: 'ch tch', ш: 'sh sch ti', щ: 'shch sch', ы: 'y i', э: 'e a', ю: 'yu u iu ew',
  я: 'ya ia a', аи: 'ai ay i y', еи: 'ei ey ay ai a', дж: 'j g dg', кс: 'x ks cs', тс: 'ts',
  α: 'a', β: 'v b', γ: 'g y', δ: 'd', ε: 'e', ζ: 'z', η: 'i e', θ: 'th', ι: 'i y e', κ: 'k c',
  λ: 'l', μ: 'm', ν: 'n', ξ: 'x ks', ο: 'o', π: 'p', ρ: 'r', σ: 's c', τ: 't', υ: 'y u i',
  φ: 'f ph', χ: 'ch h kh', ψ: 'ps', ω: 'o', ου: 'ou u oo', μπ: 'b mp', ντ: 'd nt',
};

/** One direction of spelling. */
interface Script {
  /** Cuts a term into sounds. */
  sounds: RegExp;
  spell(sound: string): string[];
  /** What a word may have after any sound, without sounding it. */
  silent: string;
}

const TO_LATIN: Script = {
  sounds: /аи|еи|дж|кс|ου|μπ|ντ|[^ьъ]/g,
  spell: (sound) => SPELLINGS[sound]?.split(' ') ?? [],
  silent: 'e',
};

const FROM_LATIN: Script = {
  sounds: /shch|[sczkt]h|ts|y[aueo]|ou|[^']/g,
  spell: (sound) => Object.keys(SPELLINGS).filter((key) => TO_LATIN.spell(key).includes(sound)),
  silent: '[ьъ]',
};

/** Fewer sounds fit too many words, and more would make the pattern slow on repetitive text. */
const MIN_SOUNDS = 3;
const MAX_SOUNDS = 16;

const LETTER = '[a-z\\u0370-\\u04ff]';

/** An `s` is voiced only inside a word, so `зум` is not Sum. */
const NEVER_FIRST = ['зs', 'sз'];

/** How far a spelling is from the usual one. A vowel has no sure spelling, so it counts for less. */
function oddness(sound: string, spelt: string): number {
  if (TO_LATIN.spell(sound)[0] === spelt || TO_LATIN.spell(spelt)[0] === sound) return 0;
  return /[aeiou]/.test(sound + spelt) ? 0.25 : 0.5;
}

/** The beginnings of words that sound like a term. */
function soundAlikes(term: string, script: Script, wordsWith: WordsWith): Respelling[] {
  const sounds = term.toLowerCase().match(script.sounds) ?? [];
  const ways = sounds.map((sound, at) =>
    script.spell(sound).filter((spelt) => at > 0 || !NEVER_FIRST.includes(sound + spelt)),
  );
  if (ways.length < MIN_SOUNDS || ways.length > MAX_SOUNDS) return [];
  if (ways.some((spellings) => spellings.length === 0)) return [];
  // English doubles letters that are sounded once.
  const groups = ways.map((spellings, at) => `(${spellings.join('|')})(?:\\${at + 1})?`);
  const body = `${groups.join(`${script.silent}?`)}(?:${script.silent}(?!${LETTER}))?`;
  const pattern = new RegExp(`(?<!${LETTER})${body}`, 'gi');
  const text = wordsWith([...new Set(ways[0]?.map((spelt) => spelt.charAt(0)))]);
  return [...new Set(text.match(pattern))].map((word) => {
    const [, ...spelt] = word.toLowerCase().matchAll(pattern).next().value ?? [];
    const slips = sounds.reduce((sum, sound, at) => sum + oddness(sound, spelt[at] ?? ''), 0);
    return { terms: [word], slips };
  });
}

/** The likeliest queries in the other alphabet, given the words that there are. */
export function transliterate(terms: readonly string[], wordsWith: WordsWith): Respelling[] {
  const script = terms.some((term) => FOREIGN_LETTER.test(term)) ? TO_LATIN : FROM_LATIN;
  const stays = (term: string): boolean =>
    script === TO_LATIN ? !FOREIGN_LETTER.test(term) : !/[a-z]/i.test(term);
  if (terms.every(stays)) return [];
  const read = (term: string): Respelling[] =>
    stays(term) ? [{ terms: [term], slips: 0 }] : soundAlikes(term, script, wordsWith);
  return combined(terms, read);
}
