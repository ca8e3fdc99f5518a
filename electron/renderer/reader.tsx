import type { ComponentChildren, Ref, VNode } from 'preact';

interface Props {
  label: string;
  /** It stands beside a list, which keeps the keys. */
  aside?: boolean;
  elementRef?: Ref<HTMLElement>;
  children: ComponentChildren;
}

/** A pane of text that scrolls and can be selected. */
export function Reader({ label, aside, elementRef, children }: Props): VNode {
  return (
    <section
      ref={elementRef}
      class={aside ? 'reader preview' : 'reader'}
      aria-label={label}
      data-has-keys={!aside || undefined}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
    >
      {children}
    </section>
  );
}
