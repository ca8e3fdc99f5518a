export interface MakeVariables {
  /** `operator` is what stands before the `=`. */
  assign(name: string, operator: string, value: string): void;
  expand(text: string): string;
  /** The words that the text expands to, less those that only make can work out. */
  words(text: string): string[];
  isKnown(text: string): boolean;
}

const MAX_GROWTH = 65_536;
const MAX_DEPTH = 8;
const INNERMOST_REFERENCE = /\$(?:\(([^()$]*)\)|\{([^{}$]*)\}|([^({]))/g;
const UNKNOWN = '\0';

/** Follows a Makefile's plain variables. A function, such as `$(shell …)`, is never evaluated. */
export function createVariables(): MakeVariables {
  const values = new Map<string, string>();

  function expand(text: string): string {
    let result = text;
    let room = MAX_GROWTH;
    for (let depth = 0; depth < MAX_DEPTH && result.includes('$'); depth++) {
      result = result.replaceAll(INNERMOST_REFERENCE, (_, round, curly, letter) => {
        const value = values.get(round ?? curly ?? letter) ?? UNKNOWN;
        room -= value.length;
        return room < 0 ? UNKNOWN : value;
      });
    }
    return result.replace(/\$.*/s, UNKNOWN);
  }

  return {
    expand,
    isKnown: (text) => !expand(text).includes(UNKNOWN),
    assign(name, operator, value) {
      if (operator === '?' && values.has(name)) return;
      const before = operator === '+' ? `${values.get(name) ?? ''} ` : '';
      const now = operator.startsWith(':') ? expand(value) : value;
      values.set(name, operator === '!' ? UNKNOWN : before + now.trim());
    },
    words: (text) =>
      expand(text)
        .split(/\s+/)
        .filter((word) => word && !word.includes(UNKNOWN)),
  };
}
