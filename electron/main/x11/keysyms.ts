import type { Key, Modifier } from '../../../src/protocol/accelerator.ts';

const MODIFIER_MASKS: Record<Modifier, number> = {
  Shift: 0x01,
  Ctrl: 0x04,
  Alt: 0x08,
  Super: 0x40,
};
const CAPS_LOCK = 0x02;
const NUM_LOCK = 0x10;
const F1 = 0xffbe;

const NAMED: Record<string, number> = {
  Space: 0x20,
  Backspace: 0xff08,
  Tab: 0xff09,
  Enter: 0xff0d,
  Escape: 0xff1b,
};

/** Nothing for the keys, such as media keys, that nobody types straight after. */
export function keysymOf({ key }: Key): number | undefined {
  if (key.length === 1) return key.toLowerCase().charCodeAt(0);
  return /^F\d+$/.test(key) ? F1 + Number(key.slice(1)) - 1 : NAMED[key];
}

/** X11 counts the lock keys as modifiers, so a key is grabbed once for each of their states. */
export function masksOf({ modifiers }: Key): number[] {
  const held = modifiers.reduce((mask, modifier) => mask | MODIFIER_MASKS[modifier], 0);
  return [0, CAPS_LOCK, NUM_LOCK, CAPS_LOCK | NUM_LOCK].map((locks) => held | locks);
}
