import type { Label } from '../../protocol/look.ts';

const UNITS: [suffix: string, minutes: number][] = [
  ['y', 365 * 24 * 60],
  ['mo', 30 * 24 * 60],
  ['w', 7 * 24 * 60],
  ['d', 24 * 60],
  ['h', 60],
  ['m', 1],
];

/** A date reads as its distance from now: `3h`, or `in 2d`. */
export function labelText({ text = '', date }: Label): string {
  const minutes = Math.trunc((Date.now() - Date.parse(date ?? '')) / 60_000);
  if (Number.isNaN(minutes)) return text;
  const unit = UNITS.find(([, size]) => Math.abs(minutes) >= size);
  if (!unit) return 'now';
  return `${minutes < 0 ? 'in ' : ''}${Math.floor(Math.abs(minutes) / unit[1])}${unit[0]}`;
}

/** An emoji or a symbol, not a word such as the name of an icon. */
export function isSymbol(icon: string): boolean {
  return /^(?![\w./ -]{2})\S{1,16}$/u.test(icon);
}
