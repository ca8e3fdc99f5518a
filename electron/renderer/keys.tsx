import type { VNode } from 'preact';
import { Glyph } from './glyph.tsx';

const ON_MAC: Record<string, string> = { Super: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧' };
const CAPS: Record<string, string> = {
  Escape: 'Esc',
  Plus: '+',
  ...(navigator.userAgent.includes('Mac OS') ? ON_MAC : {}),
};

/** A shortcut such as `Ctrl+K`, as key caps. */
export function Keys({ name }: { name: string }): VNode {
  return (
    <span class="keys" role="img" aria-label={name}>
      {name.split(/\+(?!$)/).map((cap) => (
        <kbd>{cap === 'Enter' ? <Glyph name="enter" /> : (CAPS[cap] ?? cap)}</kbd>
      ))}
    </span>
  );
}
