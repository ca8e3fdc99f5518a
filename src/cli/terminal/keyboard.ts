/** Turns chunks from a terminal into keys, and keeps those that nobody has taken yet. */
import type { Typing } from '../../picker/model.ts';
import { decode, flush, isPasting } from './decode.ts';

/** The rest of a sequence follows its Escape within this time, even over a network. */
const ESCAPE_MS = 30;
/** A paste whose end never comes must not swallow the keyboard. */
const PASTE_MS = 1000;

/** `onLateKey` is called when a key, such as a lone Escape, is known only after a wait. */
export function createKeyboard(onLateKey: () => void) {
  const unread: Typing[] = [];
  let rest = '';
  let timer: NodeJS.Timeout | undefined;
  return {
    unread,
    feed(text: string): void {
      clearTimeout(timer);
      const decoded = decode(rest + text);
      rest = decoded.rest;
      for (const typing of decoded.typed) unread.push(typing);
      const giveUp = (): void => {
        unread.push(...flush(rest));
        rest = '';
        onLateKey();
      };
      if (rest) timer = setTimeout(giveUp, isPasting(rest) ? PASTE_MS : ESCAPE_MS).unref();
    },
  };
}
