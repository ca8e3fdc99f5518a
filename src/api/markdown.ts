const BRAND = Symbol.for('hub.markdown');

export interface Markdown {
  readonly markdown: string;
}

/** Marks a result or a preview as Markdown. The launcher renders it; a terminal prints it. */
export function markdown(text: string): Markdown {
  return Object.defineProperty({ markdown: text }, BRAND, { value: true });
}

export function isMarkdown(value: unknown): value is Markdown {
  return typeof value === 'object' && value !== null && BRAND in value;
}
