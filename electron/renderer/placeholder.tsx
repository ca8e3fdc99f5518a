import type { VNode } from 'preact';
import { Glyph, type GlyphName } from './glyph.tsx';

/** Fills a space that has nothing else to show. */
export function Placeholder({ glyph, text }: { glyph: GlyphName; text: string }): VNode {
  return (
    <div class="placeholder" role="status">
      <Glyph name={glyph} />
      <p>{text}</p>
    </div>
  );
}
