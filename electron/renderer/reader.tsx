import type { ComponentChildren, Ref, VNode } from 'preact';

interface Props {
  label: string;
  /** It stands beside a list or above a question, which keeps the keys. */
  aside?: 'preview' | 'printed';
  /** What it shows is about to be replaced. */
  stale?: boolean | undefined;
  elementRef?: Ref<HTMLElement>;
  children: ComponentChildren;
}

/** A pane of text that scrolls and can be selected. */
export function Reader({ label, aside, stale, elementRef, children }: Props): VNode {
  return (
    <section
      ref={elementRef}
      class={aside ? `reader aside ${aside}` : 'reader'}
      aria-label={label}
      aria-busy={stale}
      data-has-keys={!aside || undefined}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
    >
      {children}
    </section>
  );
}
