const NON_ASCII = /[^\0-\x7f]/;
const EACH_NON_ASCII = /[^\0-\x7f]/gu;

/** Accents, Hebrew and Arabic points and variation selectors. Indic vowel signs are letters. */
const MARKS = /(?=\p{M})[\p{Script=Inherited}\p{Script=Hebrew}](?<![\u3099\u309a])/gu;

/** Letters that Unicode does not decompose, as people type them on a plain keyboard. */
// biome-ignore format: a table
const PLAIN: Record<string, string> = {
  ß: 'ss', ẞ: 'SS', æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE', ø: 'o', Ø: 'O', ł: 'l', Ł: 'L',
  đ: 'd', Đ: 'D', ð: 'd', Ð: 'D', þ: 'th', Þ: 'TH', ħ: 'h', Ħ: 'H', ı: 'i', ς: 'σ', '’': "'",
};

function plainChar(char: string): string {
  const bare = char.normalize('NFKD').replace(MARKS, '');
  return PLAIN[bare] ?? bare;
}

/** Text without accents, ligatures or full-width forms. Case stays, as it shows word starts. */
export function plain(text: string): string {
  return NON_ASCII.test(text) ? text.replace(EACH_NON_ASCII, plainChar) : text;
}

/** Plain text in lower case, at the same offsets. */
export function lower(plainText: string): string {
  const lowered = plainText.toLowerCase();
  return lowered.includes('ς') ? lowered.replaceAll('ς', 'σ') : lowered;
}

/**
 * For each offset in `plain(text)`, the range of `text` that it came from. A combining accent
 * belongs to the range of its letter.
 */
export function origins(text: string): [number, number][] {
  const ranges: [number, number][] = [];
  let at = 0;
  for (const char of text) {
    const range: [number, number] = [at, at + char.length];
    const { length } = plain(char);
    const letter = ranges.at(-1);
    if (length === 0 && letter) letter[1] = range[1];
    for (let count = 0; count < length; count++) ranges.push(range);
    at += char.length;
  }
  return ranges;
}
