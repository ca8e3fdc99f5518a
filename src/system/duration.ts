const UNIT_MS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };
const PART =
  /(\d+(?:\.\d+)?) ?(ms|s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:ours?)?|d(?:ays?)?|w) ?/g;
const MAX_CHARS = 100;

/** `setTimeout` fires at once for anything longer. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** `90s`, `5 minutes` or `1h30m`, in milliseconds. Nothing for any other text. */
export function parseDuration(text: string): number | undefined {
  const trimmed = text.trim();
  if (text.length > MAX_CHARS || trimmed === '' || trimmed.replace(PART, '') !== '') return;
  return [...trimmed.matchAll(PART)].reduce(
    (sum, [, count, unit = '']) =>
      sum + Number(count) * (UNIT_MS[unit] ?? UNIT_MS[unit.charAt(0)] ?? 0),
    0,
  );
}
