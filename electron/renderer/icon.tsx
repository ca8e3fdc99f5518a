import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { iconUrl } from '../bridge.ts';

/** An emoji or a symbol, not a word such as the name of an icon that was not found. */
const SYMBOL = /^(?![\w .-]{2})\S{1,16}$/u;
/** In OKLCH. Yellows are left out: dark enough for a white letter, they turn to mud. */
const HUES = [20, 50, 155, 200, 245, 280, 310, 350];

/** The title's first letter, on a colour that is always the same for that title. */
function Initial({ title }: { title: string }): VNode {
  const start = [...title.slice(0, 40)];
  const hash = start.reduce((sum, char) => (sum * 31 + (char.codePointAt(0) ?? 0)) % 9973, 0);
  const letter = /[\p{L}\p{N}]/u.exec(title)?.[0] ?? '›';
  const style = { '--hue': `${HUES[hash % HUES.length]}` };
  return <span class="icon initial" style={style} data-letter={letter} aria-hidden="true" />;
}

export function Icon({ icon = '', title }: { icon?: string | undefined; title: string }): VNode {
  const [broken, setBroken] = useState<string>();
  if (icon.startsWith('/') && icon !== broken) {
    return (
      <img key={icon} class="icon" src={iconUrl(icon)} alt="" onError={() => setBroken(icon)} />
    );
  }
  if (icon === broken || !SYMBOL.test(icon)) return <Initial title={title} />;
  return (
    <span class="icon" aria-hidden="true">
      {icon}
    </span>
  );
}
