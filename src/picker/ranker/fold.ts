/** All beyond ASCII, and the two characters that end a record and a field. */
const UNPLAIN = /[^\x01-\x1e -\x7f]/;
const EACH_UNPLAIN = new RegExp(UNPLAIN, 'gu');

/** Accents, Hebrew and Arabic points and variation selectors. Indic vowel signs are letters. */
const MARKS = /(?=\p{M})[\p{Script=Inherited}\p{Script=Hebrew}](?<![\u3099\u309a])/gu;

/** Letters that Unicode does not decompose, as people type them on a plain keyboard. */
// biome-ignore format: a table
const PLAIN: Record<string, string> = {
  ß: 'ss', ẞ: 'SS', æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE', ø: 'o', Ø: 'O', ł: 'l', Ł: 'L',
  đ: 'd', Đ: 'D', ð: 'd', Ð: 'D', þ: 'th', Þ: 'TH', ħ: 'h', Ħ: 'H', ı: 'i', ς: 'σ', '’': "'",
  '\0': ' ', '\x1f': ' ',
};

const HIRAGANA = /[\u3041-\u3096]/g;

/** An input method shows hiragana until a word is converted. */
function katakana(hiragana: string): string {
  return String.fromCharCode(hiragana.charCodeAt(0) + 0x60);
}

function plainChar(char: string): string {
  const bare = char.normalize('NFKD').replace(MARKS, '');
  return PLAIN[bare] ?? bare.replace(HIRAGANA, katakana);
}

/** Text without accents, ligatures or full-width forms. Case stays, as it shows word starts. */
export function plain(text: string): string {
  return UNPLAIN.test(text) ? text.replace(EACH_UNPLAIN, plainChar) : text;
}

/** Plain text in lower case. */
export function lower(plainText: string): string {
  const lowered = plainText.toLowerCase();
  return lowered.includes('ς') ? lowered.replaceAll('ς', 'σ') : lowered;
}

/** What lies past `CASED_BELOW`, and the two capitals below it whose small letters do. */
const RARE = /[\u023a\u023e\u0590-\uffff]+/g;

/** The kernel ignores the case of the common alphabets by itself, as it needs that to see word starts. */
export function lowerRare(plainText: string): string {
  return UNPLAIN.test(plainText) ? plainText.replace(RARE, lower) : plainText;
}
